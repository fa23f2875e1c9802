package org.lpgrade.report.gradebook;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.lpgrade.classroom.Download;
import org.lpgrade.classroom.HandIn;
import org.lpgrade.classroom.Ledger;
import org.lpgrade.classroom.LedgerJson;
import org.lpgrade.classroom.Notice;
import org.lpgrade.classroom.OverrideLine;
import org.lpgrade.classroom.OverridesReader;
import org.lpgrade.model.BadInputException;

/** The layout of the output folder, and what earlier runs and the instructor left in it. */
record OutputFolder(Path root) {
    static final String RESULTS = "results.json";
    static final String PAGE = "index.html";
    static final String REPORTS = "reports/";
    static final String ORIGINALS = "originals/";
    static final String UPLOAD = "upload/";
    static final String LEDGER = ORIGINALS + "ledger.json";

    /**
     * Windows cannot replace a file that is open in Excel, so the likeliest failure comes before anything has changed.
     * The ledger comes last, when all that it lists is there.
     */
    static final Comparator<String> PUBLISHING_ORDER = Comparator.comparingInt(
            path -> path.startsWith("grades.") ? 0 : path.equals(LEDGER) ? 3 : path.contains("/") ? 1 : 2);

    /** Whether this is an output folder, of any assignment. */
    static boolean isOne(Path folder) {
        return Files.exists(folder.resolve(LEDGER)) || Files.exists(folder.resolve(Draft.FOLDER));
    }

    /** A run replaces and deletes files here, and a student's file must never be one of them. */
    void checkApartFrom(Path submissions) {
        Path source = real(submissions);
        Path out = real(root);
        if (source.equals(out)
                || Stream.of(REPORTS, ORIGINALS, UPLOAD).anyMatch(own -> source.startsWith(out.resolve(own)))) {
            throw new BadInputException("--out " + root + ": the results would be written among the submissions."
                    + " Choose a folder of their own, such as " + root.resolve("results"));
        }
    }

    /** Refuses a folder that holds another assignment's results. */
    Ledger ledger(String assignmentId) {
        Optional<Ledger> ledger =
                read(LEDGER).map(json -> LedgerJson.read(root.resolve(LEDGER).toString(), json));
        String holds = ledger.map(Ledger::assignment)
                .or(() -> index().map(ResultsIndex::assignment))
                .orElse(assignmentId);
        if (!holds.equals(assignmentId)) {
            throw new BadInputException("--out " + root + " holds the results of the assignment \"" + holds
                    + "\". Choose another folder for \"" + assignmentId + "\"");
        }
        return ledger.orElse(Ledger.empty(assignmentId));
    }

    /** Refuses to go on when an earlier student who is not among {@code present} would be lost with their files. */
    void checkNoneLost(Ledger ledger, Set<String> present) {
        Stream<String> gone = ledger.written().isEmpty()
                ? index().stream().flatMap(index -> index.handedIn().stream())
                : ledger.students().values().stream()
                        .filter(entry -> entry.files().stream()
                                .anyMatch(file -> file.trouble() == null && !Files.exists(root.resolve(file.path()))))
                        .map(Ledger.Entry::id);
        List<String> lost = gone.filter(id -> !present.contains(id)).toList();
        if (!lost.isEmpty()) {
            throw new BadInputException(
                    root.resolve(ORIGINALS) + " no longer has the work of " + Notice.listed(lost, Notice.FEW)
                            + ". Grade the whole class again, or add --fresh to drop the earlier results");
        }
    }

    /** An earlier run's student, with the copies that it kept. */
    HandIn handIn(Ledger.Entry entry) {
        return new HandIn(
                entry.id(),
                entry.name(),
                entry.origin(),
                entry.files().stream()
                        .map(file -> Originals.submitted(file, path -> Download.read(root.resolve(path))))
                        .toList());
    }

    List<OverrideLine> overrides() {
        return read(OverridesReader.FILE).map(OverridesReader::read).orElse(List.of());
    }

    /** Spreadsheets and Notepad readily save overrides.csv under a name of their own. */
    List<Notice> misnamedOverrides() {
        return Notice.about(
                "overrides-misnamed",
                Stream.of(
                                "overrides.xlsx",
                                "overrides.ods",
                                "overrides.txt",
                                "overrides.csv.txt",
                                "overrides.csv.csv",
                                "overrides.csv.xlsx",
                                "overrides (1).csv")
                        .filter(name -> Files.exists(root.resolve(name)))
                        .toList());
    }

    Optional<byte[]> read(String path) {
        Path file = root.resolve(path);
        try {
            return Files.isRegularFile(file) ? Optional.of(Files.readAllBytes(file)) : Optional.empty();
        } catch (IOException e) {
            throw new UncheckedIOException("cannot read " + file, e);
        }
    }

    /** With links resolved, where the file exists. */
    static Path real(Path path) {
        try {
            return path.toRealPath();
        } catch (IOException notThereYet) {
            return path.toAbsolutePath().normalize();
        }
    }

    private Optional<ResultsIndex> index() {
        return ResultsIndex.read(root.resolve(RESULTS));
    }
}
