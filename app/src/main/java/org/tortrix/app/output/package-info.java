/** Writing results: all or nothing, with a record from which the run can be repeated. */
@NullMarked
package org.tortrix.app.output;

import org.jspecify.annotations.NullMarked;
