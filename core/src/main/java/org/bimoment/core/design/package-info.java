/** Load combinations, code checks and sizing. */
@NullMarked
package org.bimoment.core.design;

import org.jspecify.annotations.NullMarked;
