/** The entry point: {@link org.bimoment.core.analysis.Analysis} checks a project and solves it. */
@NullMarked
package org.bimoment.core.analysis;

import org.jspecify.annotations.NullMarked;
