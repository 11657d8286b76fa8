package org.tortrix.forest.foliage;

import java.util.Arrays;

/**
 * What stays the same in a stand's foliage from year to year, per hectare. Immutable, and shared by replicates.
 *
 * <p>A <i>cell</i> is a crown third of a model tree. Only classes with trees have cells. They are ordered by host, then
 * crown level, so model tree {@code t} has the cells {@code 3t} (top) to {@code 3t + 2} (bottom).
 */
public final class Canopy {
    private final StandFoliage stand;
    private final int[] hostIndex;
    private final int[] level;
    private final double[] treesPerHa;
    private final double[] lengthM;
    private final double[] midpointM;
    private final int[] lowestFirst;
    private final double[] nonHostGPerHa = new double[CrownLevels.COUNT];
    private final double[] nonHostMidpointM = new double[CrownLevels.COUNT];
    private final double hostTreesPerHa;

    // By their places, which at() gives.
    final double[] potential;
    final double[] startAdjusted;
    final double[] startActual;

    public Canopy(StandFoliage stand) {
        this.stand = stand;
        int cells = CrownLevels.THIRDS * stand.hosts().size();
        hostIndex = new int[cells];
        level = new int[cells];
        treesPerHa = new double[cells];
        lengthM = new double[cells];
        midpointM = new double[cells];
        potential = new double[Needles.AGES * cells];
        double[] adjusted = new double[potential.length];
        double[] actual = new double[potential.length];
        hostTreesPerHa = stand.hostTreesPerHa();
        for (int cell = 0; cell < cells; cell++) {
            layOut(cell, stand.hosts().get(cell / CrownLevels.THIRDS), adjusted, actual);
        }
        // Undamaged crowns need their numbers only once.
        startAdjusted = Arrays.equals(adjusted, potential) ? potential : adjusted;
        startActual = Arrays.equals(actual, potential) ? potential : actual;
        lowestFirst = lowestFirst(midpointM);
        for (NonHostTree tree : stand.nonHosts()) {
            for (int j = 0; j < CrownLevels.THIRDS; j++) {
                NonHostTree.Third third = tree.thirds().get(j);
                int at = CrownLevels.of(tree.size(), j);
                nonHostGPerHa[at] = third.foliageG() * tree.treesPerHa();
                nonHostMidpointM[at] = third.midpointM();
            }
        }
    }

    private static int[] lowestFirst(double[] heightsM) {
        int[] order = new int[heightsM.length];
        for (int cell = 0; cell < order.length; cell++) {
            int at = cell;
            for (; at > 0 && heightsM[order[at - 1]] > heightsM[cell]; at--) {
                order[at] = order[at - 1];
            }
            order[at] = cell;
        }
        return order;
    }

    /** The cell that has so many others below it. Cells of equal height keep their order. */
    public int fromBelow(int rank) {
        return lowestFirst[rank];
    }

    private void layOut(int cell, ModelTree tree, double[] adjusted, double[] actual) {
        ModelTree.Third third = tree.thirds().get(cell % CrownLevels.THIRDS);
        hostIndex[cell] = tree.host().index();
        level[cell] = CrownLevels.of(tree.size(), cell % CrownLevels.THIRDS);
        treesPerHa[cell] = tree.treesPerHa();
        lengthM[cell] = third.lengthM();
        midpointM[cell] = third.midpointM();
        for (int age = 0; age < Needles.AGES; age++) {
            potential[at(age, cell)] = tree.treesPerHa() * third.potentialG().get(age);
            adjusted[at(age, cell)] = tree.treesPerHa() * third.adjustedG().get(age);
            actual[at(age, cell)] = tree.treesPerHa() * third.actualG(age);
        }
    }

    /** The place of a cell's needles of one age in an array that holds all ages. */
    static int at(int age, int cell) {
        return Needles.AGES * cell + age;
    }

    /** The share of needles of one age that an undamaged tree keeps to the next. */
    double survival(int age, int cell) {
        double now = potential[at(age, cell)];
        return now > 0 ? potential[at(age + 1, cell)] / now : 0;
    }

    public StandFoliage stand() {
        return stand;
    }

    public int cells() {
        return level.length;
    }

    public int modelTrees() {
        return level.length / CrownLevels.THIRDS;
    }

    public Host host(int cell) {
        return Host.ALL.get(hostIndex[cell]);
    }

    public int hostIndex(int cell) {
        return hostIndex[cell];
    }

    /** See {@link CrownLevels}. */
    public int level(int cell) {
        return level[cell];
    }

    /** {@link ModelTree#classIndex} of a model tree. */
    public int classIndex(int modelTree) {
        int top = CrownLevels.THIRDS * modelTree;
        return hostIndex[top] * SizeClass.COUNT + level[top] / CrownLevels.THIRDS;
    }

    public double treesPerHa(int cell) {
        return treesPerHa[cell];
    }

    public double hostTreesPerHa() {
        return hostTreesPerHa;
    }

    public double lengthM(int cell) {
        return lengthM[cell];
    }

    public double midpointM(int cell) {
        return midpointM[cell];
    }

    public double potentialGPerHa(int age, int cell) {
        return potential[at(age, cell)];
    }

    public double nonHostGPerHa(int crownLevel) {
        return nonHostGPerHa[crownLevel];
    }

    public double nonHostMidpointM(int crownLevel) {
        return nonHostMidpointM[crownLevel];
    }
}
