/** The hand methods of the published reports, calculated apart from the exact solution so that each checks the other. */
@NullMarked
package org.bimoment.core.classic;

import org.jspecify.annotations.NullMarked;
