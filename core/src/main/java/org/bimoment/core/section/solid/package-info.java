/** Saint-Venant's torsion of any outline, by cubic finite elements that refine themselves. */
@NullMarked
package org.bimoment.core.section.solid;

import org.jspecify.annotations.NullMarked;
