/** The immutable project, in newtons, metres and radians. x runs along the member; in the section y points right, z up and x at the viewer. Twist and torque are positive anticlockwise in that view. A project may hold impossible values, so that unfinished work can be saved; analysing it reports them. */
@NullMarked
package org.bimoment.core.model;

import org.jspecify.annotations.NullMarked;
