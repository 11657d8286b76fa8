/**
 * Daily weather for the models. {@link org.tortrix.weather.Weather} declares the scenario's key and prepares a {@link
 * org.tortrix.weather.WeatherSource}, which gives each year's days: observed, drawn from a record, or generated.
 */
@NullMarked
package org.tortrix.weather;

import org.jspecify.annotations.NullMarked;
