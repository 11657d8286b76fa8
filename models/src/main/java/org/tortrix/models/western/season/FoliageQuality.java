package org.tortrix.models.western.season;

import java.util.Arrays;
import org.tortrix.core.parameter.ParameterValues;
import org.tortrix.forest.foliage.HabitatSeries;
import org.tortrix.forest.foliage.Host;
import org.tortrix.models.western.parameters.FeedingParameters;
import org.tortrix.models.western.parameters.LifeCycle;

/** Trees under stress grow heavier and hardier larvae (table 21). It is off unless asked for. */
final class FoliageQuality {
    private final ParameterValues values;
    private final boolean matters;
    private final LifeCycle life;
    private final Population population;
    /** FQUALW, by host. */
    private final double[] weightFactor = new double[Host.COUNT];
    /** In one step, by sex and then cell. */
    private final double[][] survival = {Crowns.byCell(), Crowns.byCell()};

    private boolean kills;

    FoliageQuality(ParameterValues values, LifeCycle life, Population population) {
        this.values = values;
        this.life = life;
        this.population = population;
        matters = values.isOn(FeedingParameters.QUALITY_MATTERS);
    }

    void begin(Cell[] cells, HabitatSeries habitat) {
        Arrays.fill(weightFactor, 1);
        kills = false;
        if (!matters || habitat.qualityColumn().isEmpty()) {
            return;
        }
        int series = habitat.qualityColumn().getAsInt();
        for (Cell cell : cells) {
            weightFactor[cell.host] = values.get(FeedingParameters.QUALITY_WEIGHT, cell.host, series);
            // FQUALS holds for the whole larval period; in every step it would wipe out or breed insects.
            double overall = Shares.atMostAll(values.get(FeedingParameters.QUALITY_SURVIVAL, cell.host, series));
            kills |= overall < 1;
            for (int sex = 0; sex < survival.length; sex++) {
                survival[sex][cell.index] = Math.pow(overall, 1.0 / life.larvalSteps(sex));
            }
        }
    }

    double weightFactor(int host) {
        return weightFactor[host];
    }

    void thin(Cell[] cells) {
        if (!kills) {
            return;
        }
        population.partSexes();
        for (int i = 0; i < population.larvalBroods; i++) {
            Brood brood = population.larvae[i];
            double[] share = survival[brood.sex];
            for (Cell cell : cells) {
                cell.die(Cause.FOLIAGE_QUALITY, brood.size() * brood.spread[cell.index] * (1 - share[cell.index]));
            }
            brood.survive(share, cells.length);
        }
    }
}
