/** What the program says about itself: its version, its examples, and references derived from the declarations. */
@NullMarked
package org.tortrix.app.help;

import org.jspecify.annotations.NullMarked;
