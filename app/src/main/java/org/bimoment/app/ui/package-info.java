/** The window, which holds the workspaces around one project. */
@NullMarked
package org.bimoment.app.ui;

import org.jspecify.annotations.NullMarked;
