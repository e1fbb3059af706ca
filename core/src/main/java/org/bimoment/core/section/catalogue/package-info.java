/** Standard steel shapes by name, and the usual materials. */
@NullMarked
package org.bimoment.core.section.catalogue;

import org.jspecify.annotations.NullMarked;
