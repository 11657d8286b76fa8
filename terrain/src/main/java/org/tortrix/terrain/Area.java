package org.tortrix.terrain;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.tortrix.core.input.Numbers;
import org.tortrix.core.model.Setup;
import org.tortrix.core.result.Note;
import org.tortrix.core.schema.Bounds;
import org.tortrix.core.schema.EitherType;
import org.tortrix.core.schema.FileName;
import org.tortrix.core.schema.Key;
import org.tortrix.core.schema.Section;
import org.tortrix.core.schema.Type;
import org.tortrix.terrain.raster.Grid;
import org.tortrix.terrain.raster.Raster;
import org.tortrix.terrain.raster.Resampler;

/** A part of the map that a scenario picks: a box, a raster mask, a range of elevation, or what they have in common. */
public final class Area {
    private static final Key<Double> WEST =
            bound("west", "The western edge, in the coordinates of the elevation raster");
    private static final Key<Double> SOUTH = bound("south", "The southern edge");
    private static final Key<Double> EAST = bound("east", "The eastern edge");
    private static final Key<Double> NORTH = bound("north", "The northern edge");
    private static final Key<Double> ABOVE = bound("above_m", "The lowest elevation");
    private static final Key<Double> BELOW = bound("below_m", "The highest elevation");
    private static final Key<EitherType.Either<FileName, Section>> MASK =
            Layer.key("mask", "A raster that is 0 or has no data outside the area", Type.group());

    public static final Key<Section> KEY = Key.optional(
            "area",
            Type.group(WEST, SOUTH, EAST, NORTH, ABOVE, BELOW, MASK),
            "The part of the map; by default all of it");

    private final BitSet cells = new BitSet();
    private final List<Note> notes = new ArrayList<>();

    private Area(Setup setup, Terrain terrain, Section keys) {
        Grid grid = terrain.grid();
        Bounds x = between(keys, WEST, EAST);
        Bounds y = between(keys, SOUTH, NORTH);
        Bounds heightM = between(keys, ABOVE, BELOW);
        Optional<Raster> mask = keys.has(MASK)
                ? Optional.of(mask(Layer.open(setup, keys, MASK), terrain, notes::add))
                : Optional.empty();
        for (int cell = 0; cell < grid.cells(); cell++) {
            cells.set(
                    cell,
                    x.contains(grid.centreX(cell))
                            && y.contains(grid.centreY(cell))
                            && heightM.contains(terrain.elevationM().values()[cell])
                            && (mask.isEmpty() || mask.get().values()[cell] >= 0.5));
        }
        if (cells.isEmpty()) {
            DoubleSummaryStatistics heights = terrain.elevationM().statistics();
            throw keys.error("holds the centre of no cell. The map spans " + grid.extent() + ", from "
                    + Numbers.fixed(heights.getMin(), 0) + " to " + Numbers.fixed(heights.getMax(), 0) + " m");
        }
    }

    /** Reads the value of {@link #KEY}, once for the whole scenario. */
    public static Area read(Setup setup, Terrain terrain, Section keys) {
        return setup.files().cached(Area.class, List.of(terrain, keys), () -> new Area(setup, terrain, keys));
    }

    public boolean contains(int cell) {
        return cells.get(cell);
    }

    public List<Note> notes() {
        return List.copyOf(notes);
    }

    private static Raster mask(Layer layer, Terrain terrain, Consumer<Note> notes) {
        Resampler resampler = layer.ontoPartOf(terrain, notes);
        Raster stored = layer.read(notes);
        return resampler.apply(
                Raster.of(stored.grid(), cell -> stored.has(cell) && stored.values()[cell] != 0 ? 1 : 0));
    }

    private static Key<Double> bound(String name, String description) {
        return Key.optional(name, Type.fixedNumber(Bounds.ANY), description);
    }

    private static Bounds between(Section keys, Key<Double> low, Key<Double> high) {
        return Bounds.between(
                keys.find(low).orElse(Double.NEGATIVE_INFINITY), keys.find(high).orElse(Double.POSITIVE_INFINITY));
    }
}
