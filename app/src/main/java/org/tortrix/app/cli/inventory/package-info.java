/** The {@code inventory} commands: look into a tree list, and turn it into a foliage file. */
@NullMarked
package org.tortrix.app.cli.inventory;

import org.jspecify.annotations.NullMarked;
