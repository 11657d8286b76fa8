package org.tortrix.models.western.timber;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.tortrix.forest.foliage.SizeClass;
import org.tortrix.forest.growth.Tree;
import org.tortrix.forest.inventory.Species;

/** Stem volume for each class of trees, by its place among {@link #CLASSES}. */
final class ClassVolumes {
    static final List<Yield.TreeClass> CLASSES = Species.ALL.stream()
            .flatMap(species -> SizeClass.ALL.stream().map(size -> new Yield.TreeClass(species.code(), size)))
            .sorted()
            .toList();
    /** By the code of a species, the place of its small trees. */
    private static final Map<String, Integer> FIRST_PLACES = firstPlaces();

    /** NaN for a class without records. */
    private final double[] m3PerHa = new double[CLASSES.size()];

    ClassVolumes() {
        Arrays.fill(m3PerHa, Double.NaN);
    }

    ClassVolumes(ClassVolumes original) {
        System.arraycopy(original.m3PerHa, 0, m3PerHa, 0, m3PerHa.length);
    }

    private static Map<String, Integer> firstPlaces() {
        Map<String, Integer> places = new HashMap<>();
        for (int place = 0; place < CLASSES.size(); place++) {
            places.putIfAbsent(CLASSES.get(place).species(), place);
        }
        return places;
    }

    void add(Tree tree, double moreM3PerHa) {
        int place = Objects.requireNonNull(FIRST_PLACES.get(tree.species().code()))
                + tree.origin().size().index();
        m3PerHa[place] = m3PerHa(place) + moreM3PerHa;
    }

    boolean has(int place) {
        return !Double.isNaN(m3PerHa[place]);
    }

    double m3PerHa(int place) {
        return has(place) ? m3PerHa[place] : 0;
    }
}
