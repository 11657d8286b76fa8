package org.tortrix.studies.experiment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.tortrix.core.result.Csv;

/** The cells and headings of a study's tables. */
public final class CsvFile {
    private CsvFile() {}

    /** Cells or headings, one list after another. */
    @SafeVarargs
    public static List<String> join(List<String>... parts) {
        List<String> all = new ArrayList<>();
        for (List<String> part : parts) {
            all.addAll(part);
        }
        return all;
    }

    public static List<String> numbers(double... values) {
        return Arrays.stream(values).mapToObj(Csv::number).toList();
    }

    public static List<String> names(List<Factor> factors) {
        return factors.stream().map(Factor::name).toList();
    }

    /** The values of the factors; empty cells for those that were left as in the scenario. */
    public static List<String> point(List<Factor> factors, double[] point) {
        return IntStream.range(0, factors.size())
                .mapToObj(i -> i < point.length && !Double.isNaN(point[i])
                        ? factors.get(i).exact(point[i])
                        : "")
                .toList();
    }
}
