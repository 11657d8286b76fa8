/** Cycles, outbreak thresholds and synchrony in yearly series: plain arrays with one value a year, and NaN for a year without. */
@NullMarked
package org.tortrix.studies.cycles;

import org.jspecify.annotations.NullMarked;
