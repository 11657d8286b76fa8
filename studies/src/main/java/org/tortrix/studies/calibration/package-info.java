/**
 * Fits parameters to observations: a global search finds the best values, and sequential Monte Carlo their joint spread.
 * Both work in the unit cube, in which each factor's range is its prior.
 */
@NullMarked
package org.tortrix.studies.calibration;

import org.jspecify.annotations.NullMarked;
