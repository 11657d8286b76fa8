package org.tortrix.forest.growth;

import org.tortrix.forest.inventory.Species;

/** All the equations of one species on one site. */
record Equations(
        Allometry shape,
        DiameterGrowth diameter,
        HeightGrowth height,
        SmallTreeEquation small,
        CrownRatio crown,
        double mortalityTerm) {
    static Equations of(Species species, GrowthSite site) {
        String code = species.growsAs();
        return new Equations(
                new Allometry(code),
                new DiameterGrowth(code, site),
                new HeightGrowth(code, site),
                new SmallTreeEquation(code, site),
                new CrownRatio(code, site),
                Tables.SPECIES.row(code).number("mort_species"));
    }
}
