/** Which parameters and inputs matter: one at a time, by Morris's screening, or by Sobol's indices. */
@NullMarked
package org.tortrix.studies.sensitivity;

import org.jspecify.annotations.NullMarked;
