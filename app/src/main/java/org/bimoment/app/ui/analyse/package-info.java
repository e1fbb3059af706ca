/** The Analyse workspace. */
@NullMarked
package org.bimoment.app.ui.analyse;

import org.jspecify.annotations.NullMarked;
