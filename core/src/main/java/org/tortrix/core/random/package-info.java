/** Random numbers that are keyed and never shared, so that results depend on neither threads nor order. */
@NullMarked
package org.tortrix.core.random;

import org.jspecify.annotations.NullMarked;
