/** Twist, deflection and internal forces along the member, solved exactly between its breakpoints. */
@NullMarked
package org.bimoment.core.member;

import org.jspecify.annotations.NullMarked;
