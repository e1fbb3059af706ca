/** Tests of a member: what each instrument will read, and what the readings say of the specimen. */
@NullMarked
package org.bimoment.core.lab;

import org.jspecify.annotations.NullMarked;
