package org.tortrix.evidence.papers;

import org.tortrix.core.parameter.Parameter;
import org.tortrix.core.parameter.ParameterValues;
import org.tortrix.evidence.papers.Answers.Cell;
import org.tortrix.forest.foliage.Host;
import org.tortrix.models.western.equations.BirdEquations;
import org.tortrix.models.western.equations.DispersalEquations;
import org.tortrix.models.western.parameters.Axes;
import org.tortrix.models.western.parameters.DispersalParameters;
import org.tortrix.models.western.parameters.EnemyParameters;
import org.tortrix.models.western.parameters.FeedingParameters;
import org.tortrix.models.western.parameters.LifeCycle;
import org.tortrix.models.western.parameters.ShootCurve;
import org.tortrix.models.western.parameters.Stage;
import org.tortrix.models.western.parameters.WesternParameters;

/** The tables that Sheehan et al. 1989 work out from their own equations. */
final class SheehanTables {
    private static final ParameterValues USUAL = ParameterValues.defaults(WesternParameters.VERSION_1989);
    private static final double[] DENSITIES_PER_M2 = {0.5, 1, 10, 30};
    private static final double END_OF_SUMMER_DEGREE_DAYS = 2000;

    private SheehanTables() {}

    static void answer(Answers ours) {
        ours.table("final-shoots", cell -> shoot(cell).lengthMm(END_OF_SUMMER_DEGREE_DAYS));
        ours.table("first-shoots", cell -> shoot(cell).lengthMm(0));
        ours.table("rations", SheehanTables::rationG);
        ours.table(
                "old-efficiency",
                cell -> oldEfficiency(Host.valueOf(cell.rowLabel()).index()));
        ours.table("landings", cell -> landingPct(cell.row()));
        ours.table("meals", SheehanTables::mealsPerHour);
        ours.table("flocker-meals", SheehanTables::mealsPerHour);
        ours.table("birds", SheehanTables::birdsPerHa);
    }

    private static ShootCurve shoot(Cell cell) {
        return ShootCurve.of(USUAL, Host.valueOf(cell.rowLabel()).index(), cell.column());
    }

    /** A row is a host and a sex, and a column is an instar. */
    private static double rationG(Cell cell) {
        String[] words = cell.rowLabel().split(" ", -1);
        int sex = Axes.SEX.labels().indexOf(words[1]);
        Parameter ration = sex == Axes.MALE ? FeedingParameters.MALE_RATION : FeedingParameters.FEMALE_RATION;
        return USUAL.get(ration, Host.valueOf(words[0]).index(), cell.column())
                / new LifeCycle(USUAL).steps(sex, cell.column());
    }

    /** ECIBFF of equation 22. It is the same in every instar. */
    private static double oldEfficiency(int host) {
        return USUAL.get(FeedingParameters.EFFICIENCY, host, 0) * USUAL.get(FeedingParameters.OLD_EFFICIENCY, host, 0);
    }

    /** Fourth instars leave the middle of a medium tree, which has four levels below it and four above. */
    private static double landingPct(int level) {
        int direction = 1 + Integer.signum(level - 4);
        double preference = USUAL.get(DispersalParameters.PREFERENCE, Stage.L4.index(), direction);
        return 100 * DispersalEquations.levelShare(preference, level == 4 ? 1 : 4, 1);
    }

    private static double mealsPerHour(Cell cell) {
        double search = USUAL.get(EnemyParameters.SEARCH_RATE, guild(cell));
        double handling = USUAL.get(EnemyParameters.HANDLING_TIME, guild(cell));
        double perM2 = DENSITIES_PER_M2[cell.column()];
        return BirdEquations.eatenPerHour(search, handling, perM2);
    }

    private static double birdsPerHa(Cell cell) {
        return BirdEquations.birdsPerHa(
                USUAL.get(EnemyParameters.BIRD_BIOMASS, cell.column(), guild(cell)),
                USUAL.get(EnemyParameters.BIRD_MASS, guild(cell)),
                1);
    }

    private static int guild(Cell cell) {
        return EnemyParameters.GUILD.labels().indexOf(cell.rowLabel().replace(' ', '_'));
    }
}
