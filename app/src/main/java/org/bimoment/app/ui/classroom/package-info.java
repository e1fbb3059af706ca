/** The Classroom workspace: the twisted beam, comparisons, the working and lessons. */
@NullMarked
package org.bimoment.app.ui.classroom;

import org.jspecify.annotations.NullMarked;
