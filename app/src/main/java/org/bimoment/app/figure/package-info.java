/** Charts and drawings, each written once on Java 2D for the screen, PNG and SVG. */
@NullMarked
package org.bimoment.app.figure;

import org.jspecify.annotations.NullMarked;
