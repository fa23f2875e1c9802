package org.lpgrade.store;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.lpgrade.common.BadInputException;
import org.lpgrade.common.Lists;
import org.lpgrade.course.Notice;
import org.lpgrade.course.overrides.OverrideLine;
import org.lpgrade.course.overrides.OverridesReader;

/** The layout of the output folder, and what earlier runs and the instructor left in it. */
public record OutputFolder(Path root) {
    public static final String RESULTS = "results.json";
    public static final String PAGE = "index.html";
    public static final String REPORTS = "reports/";
    static final String ORIGINALS = "originals/";
    public static final String UPLOAD = "upload/";
    public static final String LEDGER = ORIGINALS + "ledger.json";

    /** The shape of the names that we give. */
    private static final Pattern OWN_PATH = Pattern.compile("((originals|reports|upload)/)?[a-z0-9][a-z0-9_.-]*");

    /** Checks a path that was read from the folder: it will be read or deleted, so it must not lead anywhere else. */
    static String ownPath(String path) {
        if (!(OWN_PATH.matcher(path).matches() || path.equals(ResultCache.FILE)) || path.equals(OverridesReader.FILE)) {
            throw new IllegalArgumentException("not a file of ours: " + path);
        }
        return path;
    }

    /** Whether this is an output folder, of any assignment. */
    public static boolean isOne(Path folder) {
        return Files.exists(folder.resolve(LEDGER)) || Files.exists(folder.resolve(StagedOutput.FOLDER));
    }

    /** A run replaces and deletes files here, and a student's file must never be one of them. */
    public void checkApartFrom(Path submissions) {
        Path source = real(submissions);
        Path out = real(root);
        if (source.equals(out)
                || Stream.of(REPORTS, ORIGINALS, UPLOAD).anyMatch(own -> source.startsWith(out.resolve(own)))) {
            throw new BadInputException("--out " + root + ": the results would be written among the submissions."
                    + " Choose a folder of their own, such as " + root.resolve("results"));
        }
    }

    /** Whose results the folder holds; empty for a new one. */
    public Optional<String> assignmentId() {
        return assignmentId(storedLedger());
    }

    /** Refuses a folder that holds another assignment's results. */
    public Ledger ledger(String assignmentId) {
        Optional<Ledger> ledger = storedLedger();
        String holds = assignmentId(ledger).orElse(assignmentId);
        if (!holds.equals(assignmentId)) {
            throw new BadInputException("--out " + root + " holds the results of the assignment \"" + holds
                    + "\". Choose another folder for \"" + assignmentId + "\"");
        }
        return ledger.map(found -> found.problems().isEmpty()
                        ? index().map(found::completedBy).orElse(found)
                        : found)
                .orElse(Ledger.empty(assignmentId));
    }

    /** Refuses to go on when an earlier student who is not among {@code present} would be lost with their files. */
    public void checkNoneLost(Ledger ledger, Set<String> present) {
        Stream<String> gone = ledger.written().isEmpty()
                ? index().stream().flatMap(index -> index.handedIn().stream())
                : ledger.students().values().stream()
                        .filter(entry -> Lists.any(
                                entry.versions().files(),
                                file -> file.trouble() == null && !Files.exists(root.resolve(file.path()))))
                        .map(Ledger.Entry::id);
        List<String> lost = gone.filter(id -> !present.contains(id)).toList();
        if (!lost.isEmpty()) {
            throw new BadInputException(
                    root.resolve(ORIGINALS) + " no longer has the work of " + Notice.listed(lost, Notice.FEW)
                            + ". Grade the whole class again, or add --fresh to drop the earlier results");
        }
    }

    public List<OverrideLine> overrides() {
        return read(OverridesReader.FILE).map(OverridesReader::read).orElse(List.of());
    }

    /** Spreadsheets and Notepad readily save overrides.csv under a name of their own. */
    public List<Notice> misnamedOverrides() {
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

    public Optional<byte[]> read(String path) {
        Path file = root.resolve(path);
        try {
            return Files.isRegularFile(file) ? Optional.of(Files.readAllBytes(file)) : Optional.empty();
        } catch (IOException e) {
            throw new UncheckedIOException("cannot read " + file, e);
        }
    }

    /** With links resolved, where the file exists. */
    public static Path real(Path path) {
        try {
            return path.toRealPath();
        } catch (IOException notThereYet) {
            return path.toAbsolutePath().normalize();
        }
    }

    Optional<Ledger> storedLedger() {
        return read(LEDGER).map(json -> LedgerReader.read(root.resolve(LEDGER).toString(), json));
    }

    private Optional<String> assignmentId(Optional<Ledger> ledger) {
        return ledger.map(Ledger::assignment).or(() -> index().map(ResultsIndex::assignment));
    }

    private Optional<ResultsIndex> index() {
        return read(RESULTS).flatMap(ResultsIndex::read);
    }
}
