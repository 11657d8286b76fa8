package org.tortrix.models.western;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tortrix.core.result.Results;
import org.tortrix.core.result.Table;
import org.tortrix.forest.foliage.CrownLevels;
import org.tortrix.forest.foliage.SizeClass;
import org.tortrix.models.western.tables.CellColumns;
import org.tortrix.models.western.tables.CrownsTable;
import org.tortrix.models.western.tables.DeathsTable;
import org.tortrix.models.western.tables.YearsTable;

/** The figures that Crookston 1991 prints for Bear Gulch, to the digits printed. */
class PublishedStandsTest {
    private static final Results FIRST_YEAR = BearGulch.run("years.to=1986");

    @ParameterizedTest
    @CsvSource({"BEAR01, 8.5, 6463, 1640, 1212", "BEAR02, 5.9, 6168, 1566, 791", "BEAR03, 7.1, 4302, 1085, 1409"})
    void startingEggsAndTable1(String stand, double millionEggs, double foliageG, double newFoliageG, double trees) {
        assertThat(FIRST_YEAR.years().series(stand, YearsTable.EGGS)[0] / 1e6).isCloseTo(millionEggs, within(0.05));
        assertThat(FIRST_YEAR.years().series(stand, YearsTable.FOLIAGE)[0]).isCloseTo(foliageG, within(0.5));
        Table crowns = FIRST_YEAR.table(CrownsTable.SPEC);
        double treesPerHa = BearGulch.sum(crowns, stand, 1986, CellColumns.TREES) / CrownLevels.THIRDS;
        assertThat(treesPerHa).isCloseTo(trees, within(0.5));
        // One unit of the last digit: the table prints 1,566 for Bear02, whose listing gives 1,567.
        assertThat(BearGulch.sum(crowns, stand, 1986, CrownsTable.BUD_CROP) / treesPerHa)
                .isCloseTo(newFoliageG, within(1.0));
    }

    @Test
    void theMassesOf1989Hold226EggsPerSquareMetre() {
        Table crowns =
                BearGulch.run("years.to=1986", "initial.egg_masses_per_m2=5.43").table(CrownsTable.SPEC);
        int mediumMiddle = CrownLevels.of(SizeClass.MEDIUM, CrownLevels.MIDDLE);
        assertThat(crowns.value(mediumMiddle, CrownsTable.EGGS_PER_M2)).isCloseTo(226, within(0.5));
    }

    @Test
    void atMost29PercentOfEggsBecomeSpringLarvae() {
        double larvae = BearGulch.series(FIRST_YEAR, DeathsTable.SPEC, DeathsTable.SPRING_LARVAE)[0];
        assertThat(larvae / BearGulch.yearly(FIRST_YEAR, YearsTable.EGGS)[0]).isCloseTo(0.29, within(0.005));
    }
}
