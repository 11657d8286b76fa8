/** Arithmetic that several modules share: units of measure, and functions given by points. */
@NullMarked
package org.tortrix.core.math;

import org.jspecify.annotations.NullMarked;
