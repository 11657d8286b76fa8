package org.tortrix.forest.inventory;

import java.util.ArrayList;
import java.util.List;
import org.tortrix.core.input.Numbers;
import org.tortrix.core.math.Units;
import org.tortrix.core.result.Note;

/** Notices trees that no forest can hold, which mostly come of a wrong unit or size of plot. */
public final class ImpossibleStands {
    /** Beyond any stand of the interior West or the boreal forest (assumed). Only giant coastal forests have more basal area. */
    private static final double MOST_BASAL_AREA_M2_PER_HA = 115;

    private static final double MOST_TREES_PER_HA = 100_000;
    /** Trees are some 40 to 100 times as tall as they are thick; metres and centimetres taken for feet and inches make that 5 to 12. */
    private static final double LEAST_SLENDERNESS = 15;

    private ImpossibleStands() {}

    public static List<Note> warnings(String standId, List<InventoryTree> trees) {
        double perHa = 0;
        double basalAreaM2 = 0;
        int measured = 0;
        int squat = 0;
        for (InventoryTree tree : trees) {
            if (tree.isAlive()) {
                perHa += Units.ACRES_PER_HA * tree.treesPerAcre();
                basalAreaM2 += tree.basalAreaM2PerHa();
                if (tree.heightFt() > 0 && tree.dbhIn() >= 5 && tree.species().hasOwnEquations()) {
                    measured++;
                    squat += 12 * tree.heightFt() / tree.dbhIn() < LEAST_SLENDERNESS ? 1 : 0;
                }
            }
        }
        List<String> doubts = new ArrayList<>();
        if (basalAreaM2 > MOST_BASAL_AREA_M2_PER_HA || perHa > MOST_TREES_PER_HA) {
            doubts.add("its basal area of " + Numbers.fixed(basalAreaM2, 0) + " m²/ha in " + Numbers.fixed(perHa, 0)
                    + " trees/ha is more than a forest of this kind can hold. Check the units and the size of the plots, and whether"
                    + " several plots are added up that should be averaged.");
        }
        if (2 * squat > measured) {
            doubts.add(
                    "most of its trees are far too short for their diameters. If they were measured in centimetres and metres, say so in the"
                            + " columns' names, or for FVS's tables leave Variant empty and set units to metric.");
        }
        return doubts.stream()
                .map(text -> Note.warning("Stand " + standId + ": " + text))
                .toList();
    }
}
