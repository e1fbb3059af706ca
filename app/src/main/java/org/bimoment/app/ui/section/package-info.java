/** The Section workspace. */
@NullMarked
package org.bimoment.app.ui.section;

import org.jspecify.annotations.NullMarked;
