package org.tortrix.models.western.report;

import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** What can bring a stand's budworm down without a treatment, and how to tell it from one replicate's yearly ledger. */
enum Setback {
    /** Cold takes ten for each that becomes a moth, and birds, hunger and spray, which could also leave so few, do not dwarf it. */
    FROST(
            "The budworm dies of frost before it can breed",
            "If you know that it thrives there, the weather is too cold for the stand: check the station and both elevations.") {
        @Override
        OptionalInt firstYear(StandLedger stand) {
            return first(
                    0,
                    stand.years(),
                    year -> stand.cold(year) > 10 * stand.moths(year)
                            && 3 * stand.cold(year) > stand.birds(year) + stand.starvedOrSprayed(year));
        }
    },
    /** Over the winters of the run, more than half run out of reserves. */
    HEAT(
            "Most young larvae use up their reserves in a hot late summer",
            "The fall that follows rests on a rule that has not been tested against counts here, so count again before you rely on it.") {
        @Override
        OptionalInt firstYear(StandLedger stand) {
            if (stand.reserves().isEmpty()) {
                return OptionalInt.empty();
            }
            double meanPct = IntStream.range(0, stand.years())
                    .mapToDouble(stand::outOfReservesPct)
                    .filter(pct -> pct > 0)
                    .average()
                    .orElse(0);
            return first(0, stand.years(), year -> meanPct > MOST_PCT && stand.outOfReservesPct(year) > MOST_PCT);
        }
    },
    /** From some year to the end birds eat more than become moths, and the larvae grow fewer. */
    BIRDS(
            "The budworm falls so low that birds hold it down",
            "The model's birds eat a nearly fixed number, so it seldom rises again from there, as a real population does in time.") {
        @Override
        OptionalInt firstYear(StandLedger stand) {
            int last = stand.years() - 1;
            int free = last;
            while (free >= 0 && stand.moths(free) <= stand.birds(free)) {
                free--;
            }
            OptionalInt held = first(
                    free + 1,
                    last,
                    year -> stand.birds(year) > stand.starvedOrSprayed(year)
                            && stand.larvae(last) < stand.larvae(year));
            return held.isPresent() && FROST.firstYear(stand).isEmpty() ? held : OptionalInt.empty();
        }
    };

    private static final double MOST_PCT = 50;

    final String happens;
    final String advice;

    Setback(String happens, String advice) {
        this.happens = happens;
        this.advice = advice;
    }

    /** Counted from 0; empty if it does not happen. */
    abstract OptionalInt firstYear(StandLedger stand);

    /** A report asks this of every stand in every replicate, where a stream would be slow. */
    private static OptionalInt first(int from, int to, IntPredicate holds) {
        for (int year = from; year < to; year++) {
            if (holds.test(year)) {
                return OptionalInt.of(year);
            }
        }
        return OptionalInt.empty();
    }
}
