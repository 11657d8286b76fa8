package org.tortrix.benchmarks;

import java.io.BufferedWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;

/** A synthetic forest of any size: copies of the Bear Gulch stands, a kilometre apart, with eggs of their own. */
final class SyntheticForest {
    private static final int COLUMNS = 100;
    private static final List<String> FOLIAGE = List.of("bear01.wri", "bear02.wri", "bear03.wri");

    private SyntheticForest() {}

    /** Writes the scenario and its files, and returns the scenario's path. */
    static Path write(Path folder, int stands) throws IOException {
        for (String name : FOLIAGE) {
            Files.copy(Path.of("examples/bear-gulch", name), folder.resolve(name), StandardCopyOption.REPLACE_EXISTING);
        }
        String table = "stands-" + stands + ".csv";
        SplittableRandom random = new SplittableRandom(1);
        try (BufferedWriter out = Files.newBufferedWriter(folder.resolve(table))) {
            out.write("id,foliage,area_ha,x_km,y_km,egg_masses_per_m2\n");
            for (int i = 0; i < stands; i++) {
                out.write(String.format(
                        Locale.ROOT,
                        "S%05d,%s,%d,%d,%d,%.2f\n",
                        i,
                        FOLIAGE.get(i % FOLIAGE.size()),
                        random.nextInt(20, 100),
                        i % COLUMNS,
                        i / COLUMNS,
                        random.nextDouble(1, 9)));
            }
        }
        return Files.writeString(folder.resolve("stands-" + stands + ".yaml"), """
                title: A synthetic forest
                model: western-budworm
                years: {from: 1986, to: 1998}
                weather: {generated: {station: baker}}
                stand_table: %s
                """.formatted(table));
    }
}
