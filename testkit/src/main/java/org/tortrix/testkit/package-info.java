/** Support for tests: running a scenario from its text, and finding the reference data beside the project. */
@NullMarked
package org.tortrix.testkit;

import org.jspecify.annotations.NullMarked;
