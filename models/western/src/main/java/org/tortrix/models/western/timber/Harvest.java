package org.tortrix.models.western.timber;

import org.tortrix.core.math.Units;
import org.tortrix.forest.growth.GrowingStand;
import org.tortrix.forest.growth.Tree;

/** The account of one stand: what has been cut from it, and what has been spent on it. */
final class Harvest {
    private static final ClassVolumes NOTHING = new ClassVolumes();

    private final Market market;
    private final double perHaOfStand;
    /** Copies share it, so a cut replaces it. */
    private ClassVolumes byClass = NOTHING;

    private double m3PerHa;
    private double merchantableM3PerHa;
    private double presentValuePerHa;

    Harvest(GrowingStand stand, Market market) {
        this.market = market;
        perHaOfStand = stand.perHaOfStand();
    }

    Harvest(Harvest original) {
        market = original.market;
        perHaOfStand = original.perHaOfStand;
        byClass = original.byClass;
        m3PerHa = original.m3PerHa;
        merchantableM3PerHa = original.merchantableM3PerHa;
        presentValuePerHa = original.presentValuePerHa;
    }

    void add(int year, Tree tree, double treesPerAcre) {
        double volume = m3PerHa(treesPerAcre, tree.volumeFt3());
        byClass = new ClassVolumes(byClass);
        byClass.add(tree, volume);
        m3PerHa += volume;
        double sold = m3PerHa(treesPerAcre, market.merchantability().volumeFt3(tree));
        merchantableM3PerHa += sold;
        presentValuePerHa += presentValue(sold, year);
    }

    void spend(int year, double costPerHa) {
        if (costPerHa != 0) {
            presentValuePerHa -= market.presentValue(costPerHa, year);
        }
    }

    double m3PerHa() {
        return m3PerHa;
    }

    /** What stands is valued as if it were sold now. */
    Yield yieldWith(GrowingStand stand) {
        double merchantable = 0;
        for (Tree tree : stand.trees()) {
            merchantable +=
                    m3PerHa(tree.treesPerAcre(), market.merchantability().volumeFt3(tree));
        }
        return new Yield(
                stand.volumeM3PerHa(),
                m3PerHa,
                merchantableM3PerHa + merchantable,
                presentValuePerHa + presentValue(merchantable, stand.year()));
    }

    /** The same, for the table of variants. Without a price that needs no merchantable volume, which is then NaN. */
    Yield totalAndValueWith(GrowingStand stand) {
        return market.hasPrice() ? yieldWith(stand) : new Yield(stand.volumeM3PerHa(), m3PerHa, Double.NaN, Double.NaN);
    }

    /** The volume that stands and has been cut. */
    ClassVolumes byClassWith(GrowingStand stand) {
        ClassVolumes all = new ClassVolumes(byClass);
        for (Tree tree : stand.trees()) {
            all.add(tree, m3PerHa(tree.treesPerAcre(), tree.volumeFt3()));
        }
        return all;
    }

    private double presentValue(double soldM3PerHa, int year) {
        return market.presentValue(soldM3PerHa * market.pricePerM3(), year);
    }

    private double m3PerHa(double treesPerAcre, double eachFt3) {
        return treesPerAcre * eachFt3 * Units.M3_PER_FT3 * perHaOfStand;
    }
}
