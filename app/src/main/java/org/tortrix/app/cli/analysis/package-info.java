/** The commands that analyse yearly series and life tables. */
@NullMarked
package org.tortrix.app.cli.analysis;

import org.jspecify.annotations.NullMarked;
