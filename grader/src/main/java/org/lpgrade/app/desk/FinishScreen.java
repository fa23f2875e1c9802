package org.lpgrade.app.desk;

import io.javalin.http.Header;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.lpgrade.app.desk.folder.Case;
import org.lpgrade.app.desk.folder.Desk;
import org.lpgrade.app.desk.folder.DeskException;
import org.lpgrade.app.desk.folder.Marks;
import org.lpgrade.app.desk.folder.Runs;
import org.lpgrade.app.desk.http.Router;
import org.lpgrade.app.desk.http.Visit;
import org.lpgrade.common.Codes;
import org.lpgrade.course.gradebook.Gradebook;
import org.lpgrade.course.gradebook.GradebookRow;
import org.lpgrade.course.intake.Download;
import org.lpgrade.course.intake.FileNames;
import org.lpgrade.course.intake.KeptFile;
import org.lpgrade.course.intake.Lms;
import org.lpgrade.store.OutputFolder;

/** The last step: what is still open, and the files to take away. Each is brought up to date before it is sent. */
final class FinishScreen {
    private static final List<String> GRADEBOOKS = List.of("grades.xlsx", "grades.csv", OutputFolder.RESULTS);
    private static final String ALL_REPORTS = "reports.zip";

    /** The run's own pages have inline styles and scripts, so they get an origin of their own, with no way out. */
    private static final String SANDBOX = "sandbox allow-scripts allow-downloads; default-src 'none';"
            + " style-src 'unsafe-inline'; script-src 'unsafe-inline'; img-src data:; frame-ancestors 'none'";

    private FinishScreen() {}

    static void addTo(Router router) {
        router.get("finish", visit -> visit.withMarks(marks -> show(visit, marks)));
        router.get("files/<path>", visit -> visit.desk().runs().whenCurrent(() -> send(visit)));
        router.post("add-pdf", visit -> {
            visit.desk().runs().addPdf();
            visit.goTo("finish");
        });
    }

    private static void show(Visit visit, Marks earlier) {
        Runs runs = visit.desk().runs();
        runs.refresh();
        boolean running = runs.state().running();
        Marks marks = visit.desk().decisions().marks().orElse(earlier);
        Gradebook book = marks.gradebook(visit.wording());
        Map<String, List<Case>> open = marks.open().stream().collect(Collectors.groupingBy(Case::studentId));
        visit.show(
                "finish",
                Map.of(
                        "running", running,
                        "open",
                                book.rows().stream()
                                        .filter(row -> row.needsAttention()
                                                || open.containsKey(
                                                        row.student().id()))
                                        .map(row -> waiting(
                                                row,
                                                open.getOrDefault(row.student().id(), List.of()),
                                                book))
                                        .toList(),
                        "counts", ClassScreen.counts(book),
                        "notices", ClassScreen.notices(marks, book),
                        "uploads",
                                marks.uploads().stream()
                                        .map(path -> path.substring(OutputFolder.UPLOAD.length()))
                                        .toList(),
                        "lms",
                                book.rows().stream()
                                        .map(row -> row.student().origin().lms())
                                        .filter(lms -> lms != Lms.NONE)
                                        .findFirst()
                                        .map(Codes::of)
                                        .orElse(""),
                        "pdf", runs.makesPdf()));
    }

    /** Only the note's first sentence, since the rest is advice to the student. */
    private static Map<String, String> waiting(GradebookRow row, List<Case> cases, Gradebook book) {
        return Map.of(
                "name", row.student().label(),
                "link", Visit.link("review", "student", row.student().id()),
                "problems", cases.stream().map(each -> each.problem().id()).collect(Collectors.joining(", ")),
                "status", Codes.of(row.status()),
                "note", book.note(row).split("(?<=\\.) ", 2)[0]);
    }

    /** Only a file that the run lists is sent, so no request can name another. */
    private static void send(Visit visit) {
        Desk desk = visit.desk();
        Marks marks = desk.decisions().marks().orElseThrow(() -> new DeskException("changed"));
        if (!desk.decisions().overwritten().isEmpty()) {
            throw new DeskException("overwritten");
        }
        String path = visit.request().pathParam("path");
        List<String> reports = marks.rows().stream()
                .flatMap(row -> row.reports().stream())
                .map(GradebookRow.Report::path)
                .toList();
        if (path.equals(ALL_REPORTS)) {
            visit.download(ALL_REPORTS, out -> zip(desk, reports, out));
            return;
        }
        Stream<String> originals = marks.rows().stream()
                .flatMap(row -> row.versions().all().stream())
                .flatMap(version -> version.files().stream())
                .map(KeptFile::path);
        boolean isPage = path.equals(OutputFolder.PAGE) || (reports.contains(path) && path.endsWith(".html"));
        boolean listed = isPage
                || Stream.of(GRADEBOOKS, marks.uploads(), reports).anyMatch(list -> list.contains(path))
                || originals.anyMatch(path::equals);
        Path file = Optional.of(path)
                .filter(any -> listed)
                .flatMap(desk::file)
                .orElseThrow(() -> new DeskException("not-found"));
        if (isPage) {
            visit.request()
                    .header(Header.CONTENT_SECURITY_POLICY, SANDBOX)
                    .contentType(Visit.HTML)
                    .result(Download.read(file));
        } else {
            visit.download(FileNames.of(file), out -> Files.copy(file, out));
        }
    }

    private static void zip(Desk desk, List<String> reports, OutputStream out) throws IOException {
        ZipOutputStream zip = new ZipOutputStream(out);
        zip.setLevel(Deflater.BEST_SPEED);
        for (String path : reports) {
            zip.putNextEntry(new ZipEntry(path));
            Files.copy(desk.file(path).orElseThrow(() -> new NoSuchFileException(path)), zip);
        }
        zip.finish();
    }
}
