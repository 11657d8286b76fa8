/** What one run of a model gives: tidy tables with a row for each site and year, notes, and further files. */
@NullMarked
package org.tortrix.core.result;

import org.jspecify.annotations.NullMarked;
