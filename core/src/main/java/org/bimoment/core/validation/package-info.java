/** The published comparisons, recomputed from the example projects each time that they are asked for. */
@NullMarked
package org.bimoment.core.validation;

import org.jspecify.annotations.NullMarked;
