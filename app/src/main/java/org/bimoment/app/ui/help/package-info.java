/** The manual, read in the program. */
@NullMarked
package org.bimoment.app.ui.help;

import org.jspecify.annotations.NullMarked;
