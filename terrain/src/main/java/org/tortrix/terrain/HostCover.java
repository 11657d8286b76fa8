package org.tortrix.terrain;

import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.tortrix.core.input.InputException;
import org.tortrix.core.input.Numbers;
import org.tortrix.core.result.Note;
import org.tortrix.core.schema.EitherType;
import org.tortrix.core.schema.FileName;
import org.tortrix.core.schema.Key;
import org.tortrix.core.schema.Section;
import org.tortrix.core.schema.Type;
import org.tortrix.terrain.raster.Raster;
import org.tortrix.terrain.raster.Resampler;

/** The share of each cell that host trees cover, from a raster of percentages, shares or classes. */
final class HostCover {
    private enum Unit {
        PERCENT,
        SHARE
    }

    private static final Key<Unit> UNIT =
            Key.optional("unit", Type.choice(Unit.class), "Percent, unless no value is above 1");
    private static final Key<List<Integer>> CLASSES = Key.optional(
            "classes",
            Type.list(Type.fixedInteger(-16_000_000, 16_000_000)),
            "For a map of classes, the codes that count as host");

    static final Key<EitherType.Either<FileName, Section>> KEY = Layer.key(
                    "host_cover",
                    "A raster of the cover of host trees",
                    Type.group(UNIT, CLASSES).atMostOneOf(UNIT, CLASSES))
            .asProminent();

    private HostCover() {}

    static Raster read(Layer layer, Terrain terrain, Consumer<Note> notes) {
        Resampler resampler = layer.onto(terrain, notes);
        Raster shares = shares(layer, notes);
        Raster onGrid = resampler.apply(shares);
        long unknown = IntStream.range(0, terrain.grid().cells())
                .filter(cell -> terrain.elevationM().has(cell) && !onGrid.has(cell))
                .count();
        if (unknown > 0) {
            notes.accept(Note.warning(layer.file().name() + " has no data for " + Numbers.count(unknown, "cell")
                    + " of the map, taken to have no host."));
        }
        // Cover maps often mark open ground as no data, which must then thin the mean of a larger cell.
        Raster filled = shares.statistics().getCount() == shares.grid().cells()
                ? onGrid
                : resampler.apply(Raster.of(shares.grid(), cell -> shares.has(cell) ? shares.values()[cell] : 0));
        Raster cover = Raster.of(
                terrain.grid(),
                cell -> terrain.elevationM().has(cell) && filled.has(cell) && filled.values()[cell] > 1e-6
                        ? filled.values()[cell]
                        : 0);
        if (cover.statistics().getMax() == 0) {
            throw new InputException(layer.file().place(), "shows no host anywhere on the map");
        }
        return cover;
    }

    private static Raster shares(Layer layer, Consumer<Note> notes) {
        Raster raster = layer.read(notes);
        String name = layer.file().name();
        if (layer.options().has(CLASSES)) {
            Set<Integer> classes = Set.copyOf(layer.options().get(CLASSES));
            return raster.map(code -> classes.contains((int) Math.rint(code)) ? 1 : 0);
        }
        String asClasses =
                "If it is a map of classes, name the host's codes: host_cover: {file: " + name + ", classes: [...]}";
        Unit unit = layer.options().find(UNIT).orElse(raster.statistics().getMax() <= 1 ? Unit.SHARE : Unit.PERCENT);
        layer.require(
                raster,
                0,
                unit == Unit.SHARE ? 1 : 100,
                (unit == Unit.SHARE ? "shares from 0 to 1. " : "percentages from 0 to 100. ") + asClasses);
        if (!layer.options().has(UNIT) && unit == Unit.SHARE) {
            notes.accept(
                    Note.info("No value of " + name + " is above 1, so they are read as shares, not percentages."));
        } else if (!layer.options().has(UNIT) && layer.header().hasPalette()) {
            notes.accept(Note.warning(
                    name + " has a table of colours, yet its values are read as percent cover. " + asClasses + "."));
        }
        return unit == Unit.SHARE ? raster : raster.map(percent -> percent / 100);
    }
}
