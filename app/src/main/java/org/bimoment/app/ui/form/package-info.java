/** Fields, forms and figure views that the workspaces share. */
@NullMarked
package org.bimoment.app.ui.form;

import org.jspecify.annotations.NullMarked;
