package org.tortrix.models.western.timber;

import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.tortrix.core.result.Column;
import org.tortrix.core.result.Table;
import org.tortrix.core.result.TableSpec;
import org.tortrix.forest.foliage.SizeClass;

/** The volume lost by the end of the run, by species and size. */
final class LossTable {
    static final Column SPECIES = Column.text("species", "Species", "Its two-letter FVS code");
    static final Column SIZE = Column.text(
            "size", "Size", "At the inventory: small below 7 m, medium below 14 m, or large; planted trees are small");

    static final TableSpec SPEC = TableSpec.always(
            "timber_loss",
            "Volume lost in each stand from an inventory by the end of the run, by species and size; a gain is negative",
            SPECIES,
            SIZE,
            GrowthTable.YIELD,
            GrowthTable.YIELD_WITHOUT,
            GrowthTable.LOST);

    private static final Map<String, SizeClass> SIZES =
            SizeClass.ALL.stream().collect(Collectors.toUnmodifiableMap(SizeClass::label, size -> size));

    private LossTable() {}

    static Yield.TreeClass treeClass(Table table, int row) {
        return new Yield.TreeClass(table.text(row, SPECIES), Objects.requireNonNull(SIZES.get(table.text(row, SIZE))));
    }

    static void add(Table table, String site, int year, ClassVolumes yield, ClassVolumes withoutBudworm) {
        for (int place = 0; place < ClassVolumes.CLASSES.size(); place++) {
            if (!yield.has(place) && !withoutBudworm.has(place)) {
                continue;
            }
            Yield.TreeClass trees = ClassVolumes.CLASSES.get(place);
            double with = yield.m3PerHa(place);
            double without = withoutBudworm.m3PerHa(place);
            table.row(site, year)
                    .set(SPECIES, trees.species())
                    .set(SIZE, trees.size().label())
                    .set(GrowthTable.YIELD, with)
                    .set(GrowthTable.YIELD_WITHOUT, without)
                    .set(GrowthTable.LOST, without - with);
        }
    }
}
