/**
 * The Prognosis model of stand growth (Stage 1973; Wykoff, Crookston and Stage 1982), with the equations of the Inland
 * Empire variant of the Forest Vegetation Simulator (FVS, release FS2025.1). {@link
 * org.tortrix.forest.growth.GrowingStand} runs the cycle; each process has its own file. As in the sources, diameters are
 * in inches, heights in feet and densities per stockable acre.
 */
@NullMarked
package org.tortrix.forest.growth;

import org.jspecify.annotations.NullMarked;
