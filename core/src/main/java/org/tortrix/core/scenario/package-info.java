/** A scenario: its file, its overrides, alternatives, measures and preset, and the draws that make each replicate's setup. */
@NullMarked
package org.tortrix.core.scenario;

import org.jspecify.annotations.NullMarked;
