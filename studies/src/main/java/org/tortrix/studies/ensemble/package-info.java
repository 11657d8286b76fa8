/** Runs many simulations, on this machine's cores or elsewhere, and hands their results back in order. */
@NullMarked
package org.tortrix.studies.ensemble;

import org.jspecify.annotations.NullMarked;
