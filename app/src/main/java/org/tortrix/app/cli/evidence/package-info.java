/** The command that compares the models with their sources. */
@NullMarked
package org.tortrix.app.cli.evidence;

import org.jspecify.annotations.NullMarked;
