/** Observed days: the readers of the services' formats and of people's own tables, and a record's gaps. */
@NullMarked
package org.tortrix.weather.records;

import org.jspecify.annotations.NullMarked;
