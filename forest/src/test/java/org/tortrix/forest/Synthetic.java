package org.tortrix.forest;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tortrix.core.input.Place;
import org.tortrix.forest.foliage.Canopy;
import org.tortrix.forest.foliage.CrownLevels;
import org.tortrix.forest.foliage.Host;
import org.tortrix.forest.foliage.ModelTree;
import org.tortrix.forest.foliage.Needles;
import org.tortrix.forest.foliage.SizeClass;
import org.tortrix.forest.foliage.StandFoliage;
import org.tortrix.forest.foliage.StandHeader;
import org.tortrix.forest.growth.Calibration;
import org.tortrix.forest.growth.GrowingStand;
import org.tortrix.forest.inventory.Inventory;
import org.tortrix.forest.inventory.InventoryTree;
import org.tortrix.forest.inventory.Remeasurement;
import org.tortrix.forest.inventory.SiteDescription;
import org.tortrix.forest.inventory.Species;

/** Made-up stands. */
public final class Synthetic {
    public static final SiteDescription SITE =
            new SiteDescription(2000, "520", "116", 4000, 20, 90, Double.NaN, Double.NaN, Double.NaN, "");

    private Synthetic() {}

    public static InventoryTree tree(String species, double treesPerAcre, double dbhIn, double heightFt, int crownPct) {
        return new InventoryTree(
                "1", "", Species.of(species), true, treesPerAcre, dbhIn, heightFt, crownPct, 0, false, 0, 0);
    }

    public static GrowingStand stand(InventoryTree... trees) {
        return stand(SITE, List.of(trees));
    }

    public static GrowingStand stand(SiteDescription site, List<InventoryTree> trees) {
        return GrowingStand.of(
                new Inventory("made-up", Place.of("test"), site, 1, Remeasurement.USUAL, trees, List.of()),
                Calibration.OFF);
    }

    /** One model tree of 1,000 g in each of these classes, shared among thirds and ages as published. */
    public static Canopy canopy(Host host, SizeClass... sizes) {
        double[] shares = {0.05, 0.30, 0.65, 0.15, 0.45, 0.40, 0.15, 0.45, 0.40};
        double[][] ages = {
            {.70, .24, .04, .02},
            {.45, .30, .20, .05},
            {.35, .30, .25, .10},
            {.50, .35, .12, .03},
            {.30, .25, .20, .25},
            {.10, .20, .20, .50},
            {.50, .30, .15, .05},
            {.30, .25, .20, .25},
            {.10, .20, .20, .50}
        };
        List<ModelTree> trees = Stream.of(sizes)
                .map(size -> new ModelTree(
                        host,
                        size,
                        1,
                        IntStream.range(0, 3)
                                .map(third -> CrownLevels.of(size, third))
                                .mapToObj(level -> Needles.of(age -> 1000 * shares[level] * ages[level][age]))
                                .map(grams -> new ModelTree.Third(1, 1, grams, grams, Needles.ONES))
                                .toList()))
                .toList();
        return new Canopy(new StandFoliage(
                new StandHeader("made-up", "NONE", "", 2000, 310, 1000, 20, 60), trees, List.of(), Optional.empty()));
    }
}
