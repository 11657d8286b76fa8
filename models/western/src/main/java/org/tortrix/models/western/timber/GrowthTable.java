package org.tortrix.models.western.timber;

import java.util.List;
import org.tortrix.core.math.Units;
import org.tortrix.core.result.Column;
import org.tortrix.core.result.Table;
import org.tortrix.core.result.TableSpec;
import org.tortrix.forest.damage.TreeDamage;
import org.tortrix.forest.growth.Density;
import org.tortrix.forest.growth.GrowingStand;

/** Each growing stand in the spring of each cycle, before any cut, per hectare of its whole area. */
final class GrowthTable {
    static final String M3_HA = "m³/ha";
    static final Column TREES = Column.number("trees_per_ha", "Trees", "per ha", "Living trees of all sizes");
    static final Column BASAL_AREA =
            Column.number("basal_area_m2_per_ha", "Basal area", "m²/ha", "At breast height, outside bark");
    static final Column VOLUME = Column.number(
            "volume_m3_per_ha", "Standing volume", M3_HA, "Total stem volume of living trees, inside bark");
    static final Column DIAMETER = Column.number(
            "quadratic_mean_diameter_cm", "Mean diameter", "cm", "Diameter of the tree of mean basal area");
    static final Column TOP_HEIGHT = Column.number(
            "top_height_m", "Top height", "m", "Mean height of the 99 thickest trees on a hectare (40 on an acre)");
    static final Column COMPETITION = Column.number(
            "crown_competition_factor",
            "Crown competition",
            "",
            "Percent of the ground that the crowns would cover, had they grown in the open");
    static final Column YIELD =
            Column.number("yield_m3_per_ha", "Yield", M3_HA, "Standing volume and all that was cut in earlier years");
    static final Column YIELD_WITHOUT = Column.number(
            "yield_without_budworm_m3_per_ha",
            "Yield without budworm",
            M3_HA,
            "The same, under the same cuts and plantings, had there been no defoliation");
    static final Column LOST =
            Column.number("volume_lost_m3_per_ha", "Volume lost", M3_HA, "Yield without budworm, less yield");
    static final Column KILLED = Column.number(
            "killed_trees_per_ha", "Trees killed", "per ha", "Deaths beyond the ordinary in the cycle just ended");
    static final Column KILLED_VOLUME = Column.number(
            "killed_m3_per_ha", "Volume killed", M3_HA, "The volume that those trees had at the start of that cycle");
    static final Column TOP_KILLED = Column.number(
            "top_killed_trees_per_ha", "Trees top-killed", "per ha", "Trees whose tops died in the cycle just ended");
    static final Column CUT =
            Column.number("cut_m3_per_ha", "Cut", M3_HA, "Volume cut in this year, after the stand was measured");

    static final Column MERCHANTABLE = Column.number(
            "merchantable_yield_m3_per_ha",
            "Merchantable yield",
            M3_HA,
            "The part of the yield that meets the limits under timber");
    static final Column VALUE = Column.number(
            "net_present_value_per_ha",
            "Net present value",
            "per ha",
            "Earlier cuts and what stands now, at the price under timber, less earlier costs, all discounted to the first year; empty without a price");
    static final Column VALUE_WITHOUT = Column.number(
            "net_present_value_without_budworm_per_ha",
            "Net present value without budworm",
            "per ha",
            "The same with the same cuts and plantings, but no defoliation and no treatments against it");

    /** The columns that count what happened in one cycle. */
    static final List<Column> EVENTS = List.of(KILLED, KILLED_VOLUME, TOP_KILLED, CUT);

    static final TableSpec SPEC = TableSpec.always(
            "growth",
            "Each stand from an inventory, in the spring of each growth cycle and at the end",
            TREES,
            BASAL_AREA,
            VOLUME,
            DIAMETER,
            TOP_HEIGHT,
            COMPETITION,
            YIELD,
            YIELD_WITHOUT,
            LOST,
            KILLED,
            KILLED_VOLUME,
            TOP_KILLED,
            CUT,
            MERCHANTABLE,
            VALUE,
            VALUE_WITHOUT);

    private GrowthTable() {}

    /** Starts a row, and leaves {@link #CUT} to be set. */
    static Table add(
            Table table,
            String site,
            GrowingStand stand,
            Density density,
            Yield yield,
            Yield withoutBudworm,
            TreeDamage.Toll toll) {
        double perHa = stand.perHaOfStand();
        double stockable = stand.inventory().stockableShare();
        table.row(site, stand.year())
                .set(TREES, density.treesPerAcre() * perHa)
                .set(BASAL_AREA, density.basalAreaFt2() * stockable * Units.M2_HA_PER_FT2_ACRE)
                .set(VOLUME, yield.standing())
                .set(DIAMETER, density.quadraticMeanDbhIn() * Units.CM_PER_INCH)
                .set(TOP_HEIGHT, density.topHeightFt() * Units.M_PER_FOOT)
                .set(COMPETITION, density.crownCompetition() * stockable)
                .set(YIELD, yield.total())
                .set(YIELD_WITHOUT, withoutBudworm.total())
                .set(LOST, withoutBudworm.total() - yield.total())
                .set(MERCHANTABLE, yield.merchantable())
                .set(KILLED, toll.killedPerAcre() * perHa)
                .set(KILLED_VOLUME, toll.killedFt3PerAcre() * perHa * Units.M3_PER_FT3)
                .set(TOP_KILLED, toll.topKilledPerAcre() * perHa);
        if (yield.hasValue()) {
            table.set(VALUE, yield.netPresentValue()).set(VALUE_WITHOUT, withoutBudworm.netPresentValue());
        }
        return table;
    }
}
