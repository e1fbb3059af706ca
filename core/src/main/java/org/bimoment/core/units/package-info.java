/** Reading and printing quantities. Everywhere else, every number is in newtons, metres and radians. */
@NullMarked
package org.bimoment.core.units;

import org.jspecify.annotations.NullMarked;
