/** The commands for editing scenarios outside a terminal: in a browser, or in an editor that reads JSON Schema. */
@NullMarked
package org.tortrix.app.cli.workbench;

import org.jspecify.annotations.NullMarked;
