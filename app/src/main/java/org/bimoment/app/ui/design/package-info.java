/** The Design workspace: spandrel set-up, checks, sizing and the report. */
@NullMarked
package org.bimoment.app.ui.design;

import org.jspecify.annotations.NullMarked;
