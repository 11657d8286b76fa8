/** Yearly series from a user's table, a run's results or a scenario, and the report on their cycles. */
@NullMarked
package org.tortrix.studies.series;

import org.jspecify.annotations.NullMarked;
