package org.tortrix.forest.foliage;

/**
 * The needles of one stand in one replicate, in dry grams per hectare. In spring the new foliage is the year's whole bud
 * crop. A defoliator lowers {@link #actualGPerHa} in place, and then {@link Ageing#age} brings the next spring.
 */
public final class FoliageState {
    /** Less than this on a tree is none (BWEAGE). */
    static final double TRACE_G_PER_TREE = 1e-5;

    private final Canopy canopy;

    // By age, then cell.
    final double[][] actual = new double[Needles.AGES][];
    // By Canopy.at.
    final double[] adjusted;
    // By model tree.
    final double[] referenceGPerHa;
    final double[] lastDefoliationPct;

    /** The spring of the first year. */
    public FoliageState(Canopy canopy) {
        this.canopy = canopy;
        for (int age = 0; age < Needles.AGES; age++) {
            actual[age] = new double[canopy.cells()];
            for (int cell = 0; cell < canopy.cells(); cell++) {
                actual[age][cell] = canopy.startActual[Canopy.at(age, cell)];
            }
        }
        adjusted = canopy.startAdjusted.clone();
        referenceGPerHa = new double[canopy.modelTrees()];
        lastDefoliationPct = new double[canopy.modelTrees()];
        for (int tree = 0; tree < referenceGPerHa.length; tree++) {
            fixReference(tree);
        }
    }

    private FoliageState(FoliageState original) {
        canopy = original.canopy;
        for (int age = 0; age < Needles.AGES; age++) {
            actual[age] = original.actual[age].clone();
        }
        adjusted = original.adjusted.clone();
        referenceGPerHa = original.referenceGPerHa.clone();
        lastDefoliationPct = original.lastDefoliationPct.clone();
    }

    /** The same needles, to be eaten and aged apart from these. */
    public FoliageState copy() {
        return new FoliageState(this);
    }

    public Canopy canopy() {
        return canopy;
    }

    /** The needles of one age that are on the trees, by cell. This is the state itself, and always the same array. */
    public double[] actualGPerHa(int age) {
        return actual[age];
    }

    /** What the trees grew of one age, before any feeding. That of the new foliage is this year's bud crop. */
    public double adjustedGPerHa(int age, int cell) {
        return adjusted[Canopy.at(age, cell)];
    }

    /** The needles of all ages in the whole stand. */
    public double totalGPerHa() {
        double sum = 0;
        for (double[] age : actual) {
            for (double grams : age) {
                sum += grams;
            }
        }
        return sum;
    }

    /** The needles of all ages that are in a cell. */
    public double totalGPerHa(int cell) {
        return actual[0][cell] + actual[1][cell] + actual[2][cell] + actual[3][cell];
    }

    /** The share of what was grown that is still there; 0 where nothing was grown. */
    public double retained(int age, int cell) {
        double grown = adjusted[Canopy.at(age, cell)];
        return grown > 0 ? withoutTrace(actual[age][cell], cell) / grown : 0;
    }

    /** The share of the whole stand's bud crop that is lost (Defol of Crookston 1991). Ask before ageing. */
    public double defoliationPct() {
        double left = 0;
        double crop = 0;
        for (int cell = 0; cell < canopy.cells(); cell++) {
            left += actual[Needles.CURRENT][cell];
            crop += adjusted[Canopy.at(Needles.CURRENT, cell)];
        }
        return crop > 0 ? 100 * (crop - left) / crop : 0;
    }

    /** The adjusted potential foliage of all ages on the average host tree (Ftot of Crookston 1991). */
    public double foliageGPerTree() {
        double sum = 0;
        for (int age = 0; age < Needles.AGES; age++) {
            for (int at = age; at < adjusted.length; at += Needles.AGES) {
                sum += adjusted[at];
            }
        }
        return canopy.cells() > 0 ? sum / canopy.hostTreesPerHa() : 0;
    }

    /** How much of a model tree's foliage of all ages is missing (BWEDAM). Ask after feeding and before ageing. */
    public double wholeTreeDefoliationPct(int modelTree) {
        double left = 0;
        for (int cell = CrownLevels.THIRDS * modelTree; cell < CrownLevels.THIRDS * (modelTree + 1); cell++) {
            for (double[] age : actual) {
                left += withoutTrace(age[cell], cell);
            }
        }
        return missingPct(modelTree, left);
    }

    /** Tells a new state what {@link #wholeTreeDefoliationPct} was in the year before its first. */
    public void setLastDefoliationPct(int modelTree, double percent) {
        lastDefoliationPct[modelTree] = percent;
    }

    double missingPct(int modelTree, double leftGPerHa) {
        double reference = referenceGPerHa[modelTree];
        return reference > leftGPerHa ? 100 * (1 - leftGPerHa / reference) : 0;
    }

    double withoutTrace(double gramsPerHa, int cell) {
        return gramsPerHa < TRACE_G_PER_TREE * canopy.treesPerHa(cell) ? 0 : gramsPerHa;
    }

    /** The spring foliage that defoliation is measured against: between potential and adjusted potential (BWEDR). */
    void fixReference(int modelTree) {
        double[] potential = canopy.potential;
        double sum = 0;
        for (int cell = CrownLevels.THIRDS * modelTree; cell < CrownLevels.THIRDS * (modelTree + 1); cell++) {
            int at = Canopy.at(0, cell);
            sum += 0.6 * (potential[at] + potential[at + 1] + potential[at + 2])
                    + 0.4 * (adjusted[at] + adjusted[at + 1] + adjusted[at + 2])
                    + actual[Needles.OLDER][cell];
        }
        referenceGPerHa[modelTree] = sum;
    }
}
