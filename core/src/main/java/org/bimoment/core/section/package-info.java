/** A shape's properties, and its stresses under unit actions. */
@NullMarked
package org.bimoment.core.section;

import org.jspecify.annotations.NullMarked;
