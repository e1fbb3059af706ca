/** View models. They know nothing of JavaFX, and are tested without a window. */
@NullMarked
package org.bimoment.app.ui.state;

import org.jspecify.annotations.NullMarked;
