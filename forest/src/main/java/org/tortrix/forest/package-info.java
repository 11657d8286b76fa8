/** Trees: their foliage, growth and damage, and the inventories that describe them. Nothing here knows of insects. */
@NullMarked
package org.tortrix.forest;

import org.jspecify.annotations.NullMarked;
