/** Stress at any point of a cross-section, and its extremes. */
@NullMarked
package org.bimoment.core.stress;

import org.jspecify.annotations.NullMarked;
