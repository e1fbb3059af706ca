/** Results as rows of text, shared by the window and the command line. */
@NullMarked
package org.bimoment.app.table;

import org.jspecify.annotations.NullMarked;
