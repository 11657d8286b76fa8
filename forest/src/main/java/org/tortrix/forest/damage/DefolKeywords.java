package org.tortrix.forest.damage;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.tortrix.forest.foliage.CrownLevels;
import org.tortrix.forest.foliage.Host;
import org.tortrix.forest.foliage.Needles;

/** Writes defoliation as a block of keywords for the budworm extension of FVS. */
public final class DefolKeywords {
    private DefolKeywords() {}

    /**
     * The block, from WSBW to END.
     *
     * @param quietYears years that get a record of no defoliation. FVS skips a cycle that has no record, and with it the
     *     damage that lags behind an outbreak.
     */
    public static String write(String comment, List<Defoliation> defoliation, Collection<Integer> quietYears) {
        StringBuilder out = new StringBuilder();
        comment.lines()
                .forEach(line ->
                        out.append("* ").append(line.replaceAll("[^ -~]", "?")).append('\n'));
        out.append("WSBW\nDAMAGE\n");
        Stream.concat(
                        defoliation.stream(),
                        quietYears.stream().map(year -> Defoliation.everywhere(year, new Needles(0, 0, 0, 0))))
                .sorted(Comparator.comparingInt(Defoliation::year))
                .forEach(each -> records(out, each));
        return out.append("END\n").toString();
    }

    /** The keyword takes ten columns, and so does each field. Species and crown code 0 mean all. */
    private static void records(StringBuilder out, Defoliation defoliation) {
        List<String> hosts = defoliation.hosts().size() == Host.COUNT
                ? List.of("0")
                : defoliation.hosts().stream().sorted().map(Host::name).toList();
        List<Integer> crowns = defoliation.crownLevels().size() == CrownLevels.COUNT
                ? List.of(0)
                : defoliation.crownLevels().stream()
                        .sorted()
                        .map(level -> level + 1)
                        .toList();
        Needles removed = defoliation.removedPct();
        for (String host : hosts) {
            for (int crown : crowns) {
                out.append(String.format(
                        Locale.ROOT,
                        "%-10s%10d%10s%10d%10.3f%10.3f%10.3f%10.3f\n",
                        "DEFOL",
                        defoliation.year(),
                        host,
                        crown,
                        removed.current(),
                        removed.oneYear(),
                        removed.twoYear(),
                        removed.older()));
            }
        }
    }
}
