/** Arithmetic that several modules share: functions given by points. */
@NullMarked
package org.tortrix.core.math;

import org.jspecify.annotations.NullMarked;
