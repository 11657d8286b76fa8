/** The commands {@code weather} and {@code phenology}. */
@NullMarked
package org.tortrix.app.cli.weather;

import org.jspecify.annotations.NullMarked;
