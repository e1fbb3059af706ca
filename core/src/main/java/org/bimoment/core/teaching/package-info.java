/** What an instructor shows: the working of a beam, dimensionless curves and lessons. */
@NullMarked
package org.bimoment.core.teaching;

import org.jspecify.annotations.NullMarked;
