/** Sectorial theory on a graph of walls. Open, branched, closed and mixed sections share one algorithm. */
@NullMarked
package org.bimoment.core.section.thinwall;

import org.jspecify.annotations.NullMarked;
