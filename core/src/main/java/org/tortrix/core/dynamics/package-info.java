/** Tools for models that are small dynamical systems: roots, stability, outbreaks and bifurcation diagrams. */
@NullMarked
package org.tortrix.core.dynamics;

import org.jspecify.annotations.NullMarked;
