/**
 * Where growth, foliage and damage meet (Sheehan et al. 1989, fig. 3). {@link org.tortrix.forest.stand.ForestStand}
 * turns a tree list into foliage at the start of each cycle, keeps the record of what is eaten, and passes the damage back
 * to the trees at its end.
 */
@NullMarked
package org.tortrix.forest.stand;

import org.jspecify.annotations.NullMarked;
