/** The Lab workspace: planning a test, and comparing its readings. */
@NullMarked
package org.bimoment.app.ui.lab;

import org.jspecify.annotations.NullMarked;
