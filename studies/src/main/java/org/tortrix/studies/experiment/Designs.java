package org.tortrix.studies.experiment;

import java.util.Arrays;
import org.apache.commons.math3.random.SobolSequenceGenerator;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.ArraySampler;
import org.apache.commons.rng.sampling.PermutationSampler;
import org.tortrix.core.scenario.Scenario;

/** Points spread evenly through the unit cube. */
public final class Designs {
    /** As many as the library has direction numbers for. */
    public static final int MAX_DIMENSIONS = 1000;

    private static final int BITS = 52;

    private Designs() {}

    /** A stream of a study's own, apart from those of every replicate. */
    public static UniformRandomProvider random(Scenario scenario, String purpose) {
        return scenario.random(0).stream(purpose);
    }

    /** One point in each of {@code count} equal slices of every axis (McKay, Beckman and Conover 1979). */
    public static double[][] latinHypercube(int count, int dimensions, UniformRandomProvider random) {
        double[][] points = new double[count][dimensions];
        for (int d = 0; d < dimensions; d++) {
            int[] slices = ArraySampler.shuffle(random, PermutationSampler.natural(count));
            for (int i = 0; i < count; i++) {
                points[i][d] = (slices[i] + random.nextDouble()) / count;
            }
        }
        return points;
    }

    /** Sobol's sequence with a random digital shift, which keeps its evenness and makes estimates unbiased. */
    public static double[][] sobol(int count, int dimensions, UniformRandomProvider random) {
        SobolSequenceGenerator sequence = new SobolSequenceGenerator(dimensions);
        long[] shifts = random.longs(dimensions, 0, 1L << BITS).toArray();
        double[][] points = new double[count][dimensions];
        for (double[] point : points) {
            double[] plain = sequence.nextVector();
            Arrays.setAll(point, d -> Math.scalb((double) ((long) Math.scalb(plain[d], BITS) ^ shifts[d]), -BITS));
        }
        return points;
    }
}
