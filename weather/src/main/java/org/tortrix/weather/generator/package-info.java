/** The stochastic weather generator: its parameters, how they are fitted and stored, and the built-in stations. */
@NullMarked
package org.tortrix.weather.generator;

import org.jspecify.annotations.NullMarked;
