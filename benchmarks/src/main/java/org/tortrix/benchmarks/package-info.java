/** Measures speed and memory: the models alone with JMH, and whole commands as processes started through the launcher. */
@NullMarked
package org.tortrix.benchmarks;

import org.jspecify.annotations.NullMarked;
