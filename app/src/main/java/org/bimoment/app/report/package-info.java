/** The calculation report, as a PDF. */
@NullMarked
package org.bimoment.app.report;

import org.jspecify.annotations.NullMarked;
