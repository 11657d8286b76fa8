/** The commands that run studies on any model: sweep, sensitivity, calibrate and trade-off. */
@NullMarked
package org.tortrix.app.cli.study;

import org.jspecify.annotations.NullMarked;
