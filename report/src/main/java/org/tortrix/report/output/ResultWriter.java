package org.tortrix.report.output;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.tortrix.core.input.InputException;
import org.tortrix.core.input.Place;
import org.tortrix.core.report.Report;
import org.tortrix.core.result.Attachment;
import org.tortrix.core.result.Note;
import org.tortrix.core.scenario.Preset;
import org.tortrix.report.ReportPage;

/**
 * The one way in which a report and its files reach a folder, all or nothing. It replaces only files that an earlier
 * {@link Listing} names, and never an input. Earlier results go whole if they are of the same kind, or share a file's
 * name with the new ones. Others stay whole, and the new page is named after its kind. Only a run's page is always {@code
 * report.html}, so a run moves such results into a folder of their own.
 */
public final class ResultWriter implements AutoCloseable {
    /** The kind of a page whose tables are gone, which any results may replace. */
    static final String ANY_KIND = "";

    private final String kind;
    private final Path folder;
    private final InputGuard inputs;
    private final List<Listing> earlier;
    private final OutputFolder out;
    private final Set<String> allowed = new HashSet<>();

    /** {@code kind} is a word for these results, such as {@code run}, {@code study} or {@code phenology}. */
    public ResultWriter(String kind, Path folder, InputGuard inputs) throws IOException {
        this.kind = kind;
        this.folder = folder;
        this.inputs = inputs;
        this.earlier = Listing.in(folder);
        expect(List.of(page(staying(List.of()))));
        this.out = OutputFolder.open(folder);
    }

    public static Attachment text(String name, String text) {
        return new Attachment(name, stream -> stream.write(text.getBytes(StandardCharsets.UTF_8)));
    }

    /** Refuses these names now, if they would be refused after the work. */
    public void expect(Collection<String> names) {
        for (String name : names) {
            if (allowed.add(name) && Attachment.isSafe(name)) {
                Path path = folder.resolve(name);
                inputs.refuse(path);
                if (Files.exists(path, LinkOption.NOFOLLOW_LINKS)
                        && earlier.stream().noneMatch(each -> each.names().contains(name))) {
                    throw new InputException(
                            Place.of(path.toString()),
                            "would be overwritten, and no record here says that Tortrix wrote it;"
                                    + " move it, or name another folder for the results");
                }
            }
        }
    }

    /** The stream of a file that grows during the work. Asking again gives the same stream. */
    public OutputStream stream(String name) throws IOException {
        expect(List.of(name));
        return out.stream(name);
    }

    public void write(Attachment file) throws IOException {
        expect(List.of(file.name()));
        out.write(file.name(), file.content());
    }

    /** The files written so far. */
    public List<String> names() {
        return out.names();
    }

    /** The name that the page will have, beside the files written so far and these. */
    String page(String... more) {
        return page(staying(Stream.concat(names().stream(), Stream.of(more)).toList()));
    }

    /** Writes the last files and the page, and moves everything into place. */
    public Written finish(Report report, List<Attachment> files, List<Note> notes) throws IOException {
        for (Attachment file : files) {
            write(file);
        }
        List<String> beside = names();
        List<Note> all = new ArrayList<>(notes);
        List<Listing> staying = new ArrayList<>(staying(beside));
        for (Listing other : List.copyOf(staying)) {
            if (kind.equals(RunWriter.KIND) && other.names().contains(ReportPage.FILE)) {
                all.add(Note.info("The other results in " + folder + " were moved to " + copyAside(other) + "."));
                staying.remove(other);
            }
        }
        List<String> listed = new ArrayList<>(beside);
        List<String> stale = new ArrayList<>();
        earlier.stream()
                .filter(each -> !staying.contains(each))
                .flatMap(each -> each.names().stream())
                .filter(name -> !beside.contains(name) && !inputs.isInput(folder.resolve(name)))
                // A preset is never cleared away, since scenarios may name it.
                .forEach(name -> (name.endsWith(Preset.EXTENSION) ? listed : stale).add(name));
        String page = page(staying);
        write(new Attachment(page, ReportPage.html(report, Listing.text(kind, listed))));
        out.commit(stale);
        if (!page.equals(ReportPage.FILE)) {
            all.add(Note.info(folder.resolve(ReportPage.FILE)
                    + " belongs to other results and was kept, so this report is " + page + "."));
        }
        return new Written(report, all, folder.resolve(page), beside);
    }

    @Override
    public void close() {
        out.close();
    }

    private Path copyAside(Listing other) throws IOException {
        String stem = "earlier-" + new FolderNames().next(other.kind());
        String aside = stem;
        for (int count = 2; Files.exists(folder.resolve(aside), LinkOption.NOFOLLOW_LINKS); count++) {
            aside = stem + "-" + count;
        }
        for (String name : other.names()) {
            if (Files.isRegularFile(folder.resolve(name), LinkOption.NOFOLLOW_LINKS)) {
                out.write(aside + "/" + name, stream -> Files.copy(folder.resolve(name), stream));
            }
        }
        return folder.resolve(aside);
    }

    private List<Listing> staying(List<String> written) {
        return earlier.stream()
                .filter(each -> !each.kind().equals(kind)
                        && !each.kind().equals(ANY_KIND)
                        && written.stream().noneMatch(each.names()::contains))
                .toList();
    }

    private String page(List<Listing> others) {
        return !kind.equals(RunWriter.KIND)
                        && others.stream().anyMatch(each -> each.names().contains(ReportPage.FILE))
                ? kind + ".html"
                : ReportPage.FILE;
    }
}
