/** The commands. None of them starts JavaFX. */
@NullMarked
package org.bimoment.app.cli;

import org.jspecify.annotations.NullMarked;
