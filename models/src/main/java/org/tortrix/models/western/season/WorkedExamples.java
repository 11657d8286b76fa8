package org.tortrix.models.western.season;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tortrix.core.parameter.ParameterValues;
import org.tortrix.forest.foliage.Canopy;
import org.tortrix.forest.foliage.CrownLevels;
import org.tortrix.forest.foliage.FoliageState;
import org.tortrix.forest.foliage.Host;
import org.tortrix.forest.foliage.ModelTree;
import org.tortrix.forest.foliage.Needles;
import org.tortrix.forest.foliage.SizeClass;
import org.tortrix.forest.foliage.StandFoliage;
import org.tortrix.forest.foliage.StandHeader;
import org.tortrix.models.western.parameters.DispersalParameters;
import org.tortrix.models.western.parameters.EnemyParameters;
import org.tortrix.models.western.parameters.LifeCycle;
import org.tortrix.models.western.parameters.Stage;
import org.tortrix.models.western.parameters.WesternParameters;

/** The season's own equations, for the inputs of the sample calculations in Sheehan et al. 1989. */
public final class WorkedExamples {
    private static final ParameterValues USUAL = ParameterValues.defaults(WesternParameters.VERSION_1989);

    private WorkedExamples() {}

    /** Equation 31, as in table 23. */
    public static double eatenPerBirdHour(String guild, double budwormsPerM2) {
        return new Birds(USUAL).eatenPerHour(EnemyParameters.GUILD.labels().indexOf(guild), budwormsPerM2);
    }

    /** Equation 32 without offspring, as in table 25. */
    public static double adultBirdsPerHa(String guild, int successionalStage) {
        Birds birds = new Birds(USUAL.with(EnemyParameters.OFFSPRING, 1));
        birds.begin(successionalStage, 1);
        return birds.birdsPerHa(EnemyParameters.GUILD.labels().indexOf(guild));
    }

    /** Figure 10: where 100 fourth instars from the middle of a medium tree land by direction alone, from the lowest crown level up. */
    public static double[] landings() {
        Crowns crowns = threeSeparateTrees();
        ParameterValues values = USUAL.with(DispersalParameters.DIRECTION_WEIGHT, 1)
                .with(DispersalParameters.LEAST_LOSS, 0)
                .with(DispersalParameters.GREATEST_LOSS, 0);
        Cells cells = new Cells(values);
        cells.begin(crowns, new FoliageState(crowns.canopy()));
        Population population =
                new Population(new LifeCycle(values), cells, new FemaleWeight(values, new LifeCycle(values)));
        Brood brood = population.emerge(0);
        brood.stage = Stage.L4.index();
        int mediumMiddle = CrownLevels.COUNT / 2;
        brood.spread[mediumMiddle] = 100;
        for (Cell cell : cells.all) {
            cell.hasFood = true;
        }
        Dispersal dispersal = new Dispersal1989(values, cells);
        dispersal.begin(crowns);
        dispersal.survey();
        dispersal.move(brood, Crowns.byCell());
        return Arrays.copyOf(brood.spread, CrownLevels.COUNT);
    }

    /** Synthetic Douglas-firs whose crowns do not overlap. */
    static Crowns threeSeparateTrees() {
        Needles grams = new Needles(500, 400, 300, 200);
        List<ModelTree> trees = SizeClass.ALL.stream()
                .map(size -> new ModelTree(
                        Host.DF,
                        size,
                        100,
                        IntStream.range(0, 3)
                                .mapToObj(third -> new ModelTree.Third(
                                        1, 5 + 7 * size.index() - third, grams, grams, Needles.ONES))
                                .toList()))
                .toList();
        return new Crowns(new Canopy(new StandFoliage(
                new StandHeader("A", "NONE", "Synthetic", 1989, 310, 1500, 25, 70),
                trees,
                List.of(),
                Optional.empty())));
    }
}
