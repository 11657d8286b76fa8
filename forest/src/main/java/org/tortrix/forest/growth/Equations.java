package org.tortrix.forest.growth;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.tortrix.forest.inventory.Species;

/** All the equations of one species on one site. */
record Equations(
        Allometry shape,
        DiameterGrowth diameter,
        HeightGrowth height,
        SmallTreeEquation small,
        CrownRatio crown,
        double mortalityTerm) {
    /** A species has the same shape on every site. */
    private static final Map<String, Allometry> SHAPES = new ConcurrentHashMap<>();
    /** Of the site, heights and crowns depend only on the habitat class. The key is the species and that class. */
    private static final Map<List<String>, HeightGrowth> HEIGHTS = new ConcurrentHashMap<>();

    private static final Map<List<String>, CrownRatio> CROWNS = new ConcurrentHashMap<>();

    static Equations of(Species species, GrowthSite site) {
        String code = species.growsAs();
        List<String> key = List.of(code, site.habitatClass());
        return new Equations(
                SHAPES.computeIfAbsent(code, Allometry::new),
                new DiameterGrowth(code, site),
                HEIGHTS.computeIfAbsent(key, unused -> new HeightGrowth(code, site.habitatClass())),
                new SmallTreeEquation(code, site),
                CROWNS.computeIfAbsent(key, unused -> new CrownRatio(code, site.habitatClass())),
                Tables.SPECIES.row(code).number("mort_species"));
    }
}
