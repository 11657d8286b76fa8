/** Choosing a treatment: the plans that give the least damage for their cost. */
@NullMarked
package org.tortrix.studies.tradeoff;

import org.jspecify.annotations.NullMarked;
