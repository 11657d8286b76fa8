/** The ordered cells through which the air of each cell passes (Thomson 1979, appendix A), and what it drops in them. */
@NullMarked
package org.tortrix.terrain.path;

import org.jspecify.annotations.NullMarked;
