/** Builds the packages. It is a tool of the build, and is not shipped. */
@NullMarked
package org.bimoment.dist;

import org.jspecify.annotations.NullMarked;
