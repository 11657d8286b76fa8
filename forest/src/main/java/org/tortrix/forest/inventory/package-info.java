/**
 * Tree lists as foresters keep them: FVS databases, their tables as CSV or xlsx, FVS tree and keyword files, and plain
 * lists. {@link org.tortrix.forest.inventory.InventoryFile} reads them all into an {@link
 * org.tortrix.forest.inventory.Inventory}, in the inches, feet and acres of the growth equations.
 */
@NullMarked
package org.tortrix.forest.inventory;

import org.jspecify.annotations.NullMarked;
