/** What people are shown of weather: a record's summary, the generator beside its record, and days as CSV. */
@NullMarked
package org.tortrix.weather.report;

import org.jspecify.annotations.NullMarked;
