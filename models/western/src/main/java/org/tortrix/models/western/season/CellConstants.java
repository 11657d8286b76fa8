package org.tortrix.models.western.season;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.tortrix.core.parameter.Parameter;

/**
 * Arrays of numbers that depend only on the parameters and on the kind of a cell, such as its host. A process declares
 * each once, and finds it filled for every season.
 */
final class CellConstants extends InLanes {
    /** Enough for the points of a study that go through their years together. */
    private static final int MOST_TABLES = 256;

    private final int kinds;
    private final List<Formula> formulas = new ArrayList<>();
    private final List<double[]> arrays = new ArrayList<>();
    /** For the rules that were met lately: a row for each kind, made when first needed. */
    private final Map<SeasonRules, Row[]> tables = new HashMap<>();
    /** By place, the row that the arrays hold there. */
    private final Row[] loaded = new Row[lanes.length];
    /** The first {@link #changes} are the places whose row is another than in the last season. */
    private final int[] changed = new int[lanes.length];

    private int changes;
    /** The rows that come to those places or leave them, each once. */
    private final List<Row> exchanged = new ArrayList<>();

    /** Whether one of them has held no row so far. */
    private boolean anyUnused;

    @FunctionalInterface
    interface Formula {
        double of(SeasonRules rules, int kind);
    }

    /** The values of all formulas for one kind of cell. */
    private static final class Row {
        final double[] values;
        boolean isExchanged;

        Row(double[] values) {
            this.values = values;
        }
    }

    CellConstants(Lanes lanes, int kinds) {
        super(lanes);
        this.kinds = kinds;
    }

    double[] of(Formula formula) {
        double[] array = array();
        formulas.add(formula);
        arrays.add(array);
        return array;
    }

    /** A parameter that is one number. */
    double[] of(Parameter parameter) {
        return of((rules, kind) -> rules.values.get(parameter));
    }

    /** What a share leaves of 1. */
    double[] restOf(Parameter share) {
        return of((rules, kind) -> 1 - rules.values.get(share));
    }

    /** A parameter that has a cell for each kind. */
    double[] byKind(Parameter parameter) {
        return of((rules, kind) -> rules.values.all(parameter)[kind]);
    }

    /** Cells and lanes differ in few constants, and writing to all the arrays would be slow. */
    void load(Function<Lane, int[]> kindOfCell) {
        changes = 0;
        anyUnused = false;
        exchanged.forEach(row -> row.isExchanged = false);
        exchanged.clear();
        if (tables.size() > MOST_TABLES) {
            tables.clear();
        }
        for (Lane lane : lanes.all) {
            choose(lane, kindOfCell.apply(lane));
        }
        if (changes == 0) {
            return;
        }
        boolean[] differs = differences();
        for (int formula = 0; formula < differs.length; formula++) {
            if (differs[formula]) {
                write(arrays.get(formula), formula);
            }
        }
    }

    private void choose(Lane lane, int[] kindOfCell) {
        SeasonRules rules = lane.year.rules();
        Row[] table = tables.computeIfAbsent(rules, unused -> new Row[kinds]);
        for (int cell = 0; cell < kindOfCell.length; cell++) {
            int kind = kindOfCell[cell];
            if (table[kind] == null) {
                table[kind] = row(rules, kind);
            }
            Row row = table[kind];
            int at = lane.at(cell);
            if (loaded[at] != row) {
                if (loaded[at] == null) {
                    anyUnused = true;
                } else {
                    exchange(loaded[at]);
                }
                exchange(row);
                loaded[at] = row;
                changed[changes++] = at;
            }
        }
    }

    private void exchange(Row row) {
        if (!row.isExchanged) {
            row.isExchanged = true;
            exchanged.add(row);
        }
    }

    /** By formula, whether the exchanged rows differ in it. */
    private boolean[] differences() {
        boolean[] differs = new boolean[formulas.size()];
        Arrays.fill(differs, anyUnused);
        double[] first = exchanged.get(0).values;
        for (Row row : exchanged) {
            for (int formula = 0; formula < differs.length; formula++) {
                differs[formula] |= row.values[formula] != first[formula];
            }
        }
        return differs;
    }

    private void write(double[] array, int formula) {
        for (int i = 0; i < changes; i++) {
            array[changed[i]] = loaded[changed[i]].values[formula];
        }
    }

    private Row row(SeasonRules rules, int kind) {
        double[] values = new double[formulas.size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = formulas.get(i).of(rules, kind);
        }
        return new Row(values);
    }
}
