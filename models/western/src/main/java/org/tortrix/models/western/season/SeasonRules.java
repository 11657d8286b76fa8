package org.tortrix.models.western.season;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tortrix.core.parameter.ParameterValues;
import org.tortrix.forest.foliage.FoliageState;
import org.tortrix.models.western.parameters.Axes;
import org.tortrix.models.western.parameters.DispersalParameters;
import org.tortrix.models.western.parameters.LifeCycle;

/** The parameters of a season, and what follows from them alone. Immutable. */
public final class SeasonRules {
    private static volatile @Nullable SeasonRules latest;

    final ParameterValues values;
    final LifeCycle life;
    final Winter winter;
    /** For a season without larvae. */
    final SeasonCalendar noSteps;

    final boolean earlyParasitesFavourASex;

    /** Any later ones are empty. */
    final int cohorts;
    /** The settings that decide which work a step has. Only these may a process read from one lane for all. */
    final String course;

    private SeasonRules(ParameterValues values) {
        this.values = values;
        life = new LifeCycle(values);
        winter = new Winter(values);
        noSteps = SeasonCalendar.empty(values, life);
        earlyParasitesFavourASex = ParasiteGuild.favourASex(values, life, BudSearch.LATE_RETURN_STEPS);
        int used = life.cohorts();
        while (life.emergence(used - 1) == 0) {
            used--;
        }
        cohorts = used;
        ParameterValues settings = values.unwatched();
        StringBuilder text = new StringBuilder(values.variant());
        text.append(' ').append(cohorts);
        text.append(' ').append(settings.isOn(DispersalParameters.WEIGHTED));
        text.append(' ').append(settings.isOn(DispersalParameters.NEEDS_FOOD));
        text.append(' ').append(settings.isOn(DispersalParameters.BY_MODEL_TREE));
        text.append(' ').append(settings.whole(DispersalParameters.NON_HOST_PASSES));
        text.append(' ').append(Arrays.toString(settings.all(DispersalParameters.PASSES)));
        for (int stage = 0; stage < Axes.STAGE.size(); stage++) {
            text.append(' ').append(life.steps(Axes.FEMALE, stage));
            text.append(' ').append(life.steps(Axes.MALE, stage));
        }
        course = text.toString();
    }

    /** The totals of a season that has neither eggs nor sprays, and so leaves the needles as they are. */
    public SeasonResult withoutEggs(FoliageState needles) {
        return new SeasonResult(
                0, 0, 0, 0, 0, 0, 0, winter.branchAreaM2(needles), 0, Deaths.NONE, 0, List.of(), List.of(), List.of());
    }

    /** Replicates with equal values mostly get the same object, and so share what is worked out from it. */
    public static SeasonRules of(ParameterValues values) {
        SeasonRules rules = latest;
        if (rules == null || !rules.values.equals(values)) {
            rules = new SeasonRules(values);
            latest = rules;
        }
        return rules;
    }
}
