package org.tortrix.forest.damage;

import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tortrix.forest.foliage.Canopy;
import org.tortrix.forest.foliage.CrownLevels;
import org.tortrix.forest.foliage.FoliageState;
import org.tortrix.forest.foliage.Host;
import org.tortrix.forest.foliage.Needles;

/**
 * Foliage removed in one year, as a survey or another model gives it. It is what a DEFOL keyword of FVS says.
 *
 * @param crownLevels see {@link CrownLevels}
 * @param removedPct of the needles of each age that are present
 */
public record Defoliation(int year, Set<Host> hosts, Set<Integer> crownLevels, Needles removedPct) {
    public static final Set<Integer> ALL_LEVELS =
            IntStream.range(0, CrownLevels.COUNT).boxed().collect(Collectors.toUnmodifiableSet());

    public Defoliation {
        hosts = Set.copyOf(hosts);
        crownLevels = Set.copyOf(crownLevels);
    }

    /** From every crown level of every host. */
    public static Defoliation everywhere(int year, Needles removedPct) {
        return new Defoliation(year, Set.copyOf(Host.ALL), ALL_LEVELS, removedPct);
    }

    /** Removes it. Where several overlap, each acts on what the one before has left. */
    public void applyTo(FoliageState foliage) {
        Canopy canopy = foliage.canopy();
        for (int cell = 0; cell < canopy.cells(); cell++) {
            if (hosts.contains(canopy.host(cell)) && crownLevels.contains(canopy.level(cell))) {
                for (int age = 0; age < Needles.AGES; age++) {
                    foliage.actualGPerHa(age)[cell] *= 1 - removedPct.get(age) / 100;
                }
            }
        }
    }
}
