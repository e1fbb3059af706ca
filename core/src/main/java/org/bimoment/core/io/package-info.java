/** The project file, and results as JSON and CSV. */
@NullMarked
package org.bimoment.core.io;

import org.jspecify.annotations.NullMarked;
