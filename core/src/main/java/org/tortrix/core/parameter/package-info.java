/** The constants of a model, each declared once with its unit, bounds, source and standing. */
@NullMarked
package org.tortrix.core.parameter;

import org.jspecify.annotations.NullMarked;
