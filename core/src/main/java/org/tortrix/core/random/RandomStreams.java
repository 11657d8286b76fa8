package org.tortrix.core.random;

import java.io.Serializable;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.core.source64.XoShiRo256PlusPlus;

/**
 * The random streams of one replicate. The same purpose, site and index always give the same numbers, so alternatives
 * meet the same weather.
 */
public record RandomStreams(long seed, int replicate) implements Serializable {
    /** A stream for the whole landscape. */
    public UniformRandomProvider stream(String purpose) {
        return stream(purpose, "", 0);
    }

    public UniformRandomProvider stream(String purpose, String site) {
        return stream(purpose, site, 0);
    }

    /** A stream for one year, cycle or cell of a site, unaffected by how many numbers the others drew. */
    public UniformRandomProvider stream(String purpose, String site, long index) {
        long key = mix(mix(mix(mix(mix(0, seed), replicate), purpose), site), index);
        SplitMix64 seeds = new SplitMix64(key);
        return new XoShiRo256PlusPlus(seeds.nextLong(), seeds.nextLong(), seeds.nextLong(), seeds.nextLong());
    }

    private static long mix(long key, String text) {
        long mixed = mix(key, text.length());
        for (int i = 0; i < text.length(); i++) {
            mixed = mix(mixed, text.charAt(i));
        }
        return mixed;
    }

    private static long mix(long key, long part) {
        return new SplitMix64(key ^ part).nextLong();
    }
}
