/** Sweeps: measures over a grid or a Latin hypercube of parameters and inputs. */
@NullMarked
package org.tortrix.studies.sweep;

import org.jspecify.annotations.NullMarked;
