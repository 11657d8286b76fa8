/** A scenario: its file, its overrides and alternatives, and the draws that make each replicate's setup. */
@NullMarked
package org.tortrix.core.scenario;

import org.jspecify.annotations.NullMarked;
