package org.tortrix.studies.series;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.tortrix.core.dynamics.Outbreak;
import org.tortrix.core.result.Csv;

/** The tables of an analysis, written row by row. */
public final class CycleFiles {
    private final CsvWriter cycles;
    private final CsvWriter peaks;
    private final CsvWriter outbreaks;
    private final CsvWriter synchrony;

    /** Opens a file by name; the caller closes it. */
    public interface Streams {
        OutputStream open(String name) throws IOException;
    }

    public CycleFiles(Streams streams) throws IOException {
        cycles = start(
                streams,
                "cycles.csv",
                "site",
                "peaks",
                "period_years",
                "regular",
                "amplitude",
                "amplitude_log10",
                "typical_peak",
                "typical_low",
                "threshold",
                "outbreaks",
                "mean_duration_years",
                "mean_interval_years");
        peaks = start(streams, "peaks.csv", "site", "year", "value");
        outbreaks = start(
                streams,
                "outbreaks.csv",
                "site",
                "start_year",
                "end_year",
                "duration_years",
                "peak_year",
                "peak_value",
                "complete");
        synchrony = start(streams, "synchrony.csv", "sites", "mean_correlation");
    }

    public void flush() throws IOException {
        for (CsvWriter writer : List.of(cycles, peaks, outbreaks, synchrony)) {
            writer.flush();
        }
    }

    void add(SiteSeries run, Finding found, Finding.Figures figures) {
        String site = Csv.text(found.name());
        write(
                cycles,
                run,
                site,
                figures.peaks(),
                figures.periodYears(),
                figures.isRegular() ? 1 : 0,
                found.cycles().amplitude(),
                found.cycles().amplitudeLog10(),
                figures.typicalPeak(),
                figures.typicalLow(),
                found.threshold(),
                figures.outbreaks(),
                figures.durationYears(),
                figures.intervalYears());
        int first = found.firstYear();
        for (int peak : found.cycles().peaks()) {
            write(peaks, run, site, first + peak, found.values()[peak]);
        }
        for (Outbreak outbreak : found.outbreaks().list()) {
            write(
                    outbreaks,
                    run,
                    site,
                    first + outbreak.start(),
                    first + outbreak.end(),
                    outbreak.durationYears(),
                    first + outbreak.peak(),
                    outbreak.peakValue(),
                    outbreak.isComplete() ? 1 : 0);
        }
    }

    void addSynchrony(SiteSeries run, double correlation) {
        write(synchrony, run, Integer.toString(run.sites().size()), correlation);
    }

    private static CsvWriter start(Streams streams, String name, String... columns) throws IOException {
        return Csv.writer(streams.open(name))
                .writeRecord(Stream.concat(Stream.of("alternative", "replicate"), Stream.of(columns))
                        .toList());
    }

    private static void write(CsvWriter writer, SiteSeries run, String label, double... numbers) {
        List<String> cells =
                new ArrayList<>(List.of(Csv.text(run.alternative()), Integer.toString(run.replicate()), label));
        for (double number : numbers) {
            cells.add(Csv.number(number));
        }
        writer.writeRecord(cells);
    }
}
