package org.tortrix.forest.foliage;

import java.util.Map;
import java.util.NavigableMap;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import org.tortrix.core.parameter.Dimension;

/** The series of a habitat type (Pfister et al. 1977, as coded in the Inland Empire variant of FVS). */
public enum HabitatSeries {
    SCREE(0),
    PONDEROSA_PINE(0),
    DOUGLAS_FIR(0),
    GRAND_FIR(1),
    SPRUCE(2),
    SUBALPINE_FIR(3),
    MOUNTAIN_HEMLOCK(3),
    TIMBERLINE(3),
    LODGEPOLE_PINE(3),
    WESTERN_REDCEDAR(4),
    WESTERN_HEMLOCK(4),
    OTHER(-1);

    /** The five series of Sheehan et al. 1989, table 21, in the order of its columns. */
    public static final Dimension QUALITY_DIMENSION =
            Dimension.of("series", "douglas_fir", "grand_fir", "spruce", "subalpine_fir", "redcedar");

    private static final Set<Integer> MOUNTAIN_HEMLOCK_CODES = Set.of(675, 680, 685, 701, 710, 840);
    /** Each series runs from its code up to the next one here. */
    private static final NavigableMap<Integer, HabitatSeries> FROM_CODE = new TreeMap<>(Map.ofEntries(
            Map.entry(10, SCREE),
            Map.entry(11, OTHER),
            Map.entry(100, PONDEROSA_PINE),
            Map.entry(200, DOUGLAS_FIR),
            Map.entry(390, OTHER),
            Map.entry(400, SPRUCE),
            Map.entry(490, OTHER),
            Map.entry(500, GRAND_FIR),
            Map.entry(501, WESTERN_REDCEDAR),
            Map.entry(502, WESTERN_HEMLOCK),
            Map.entry(503, GRAND_FIR),
            Map.entry(530, WESTERN_REDCEDAR),
            Map.entry(565, WESTERN_HEMLOCK),
            Map.entry(580, OTHER),
            Map.entry(590, GRAND_FIR),
            Map.entry(600, SUBALPINE_FIR),
            Map.entry(850, TIMBERLINE),
            Map.entry(880, SUBALPINE_FIR),
            Map.entry(900, LODGEPOLE_PINE),
            Map.entry(960, OTHER)));

    private final int qualityColumn;

    HabitatSeries(int qualityColumn) {

        this.qualityColumn = qualityColumn;
    }

    /** The series of a habitat code. A last digit that marks a phase belongs with its type. */
    public static HabitatSeries of(int code) {
        if (MOUNTAIN_HEMLOCK_CODES.contains(code) || MOUNTAIN_HEMLOCK_CODES.contains(code / 5 * 5)) {
            return MOUNTAIN_HEMLOCK;
        }
        Map.Entry<Integer, HabitatSeries> entry = FROM_CODE.floorEntry(code);
        return entry == null ? OTHER : entry.getValue();
    }

    /** Its place in {@link #QUALITY_DIMENSION}, or that of the nearest series there (assumed); none for {@link #OTHER}. */
    public OptionalInt qualityColumn() {
        return qualityColumn < 0 ? OptionalInt.empty() : OptionalInt.of(qualityColumn);
    }
}
