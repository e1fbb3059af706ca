/** The application: window and command line. */
@NullMarked
package org.bimoment.app;

import org.jspecify.annotations.NullMarked;
