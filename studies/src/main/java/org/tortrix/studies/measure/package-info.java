/** The values of measures, their chances, and the differences between alternatives. */
@NullMarked
package org.tortrix.studies.measure;

import org.jspecify.annotations.NullMarked;
