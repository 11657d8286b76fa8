/** The command line. Commands are thin: they read options, call the library, and print. */
@NullMarked
package org.tortrix.app.cli;

import org.jspecify.annotations.NullMarked;
