package org.lpgrade.store;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lpgrade.assignment.Language;
import org.lpgrade.common.Codes;
import org.lpgrade.course.gradebook.ReportKind;
import org.lpgrade.course.intake.Download;
import org.lpgrade.course.intake.FileNames;
import org.lpgrade.input.UnreadableException;

/**
 * How the last run was made, so that the desk can go on with a folder that {@code grade} began.
 *
 * @param assignmentFile a copy of the file that the run was given
 */
public record LastRun(Path assignmentFile, Language language, Set<ReportKind> reports) {
    static final String ASSIGNMENT = OutputFolder.ORIGINALS + "assignment.yaml";
    private static final String OPTIONS = OutputFolder.ORIGINALS + "options.txt";

    /** Empty for a folder that an earlier release wrote, or none. */
    public static Optional<LastRun> of(OutputFolder folder) {
        List<String> words = folder.read(OPTIONS)
                .map(content -> List.of(new String(content, StandardCharsets.UTF_8).split("\\s+")))
                .orElse(List.of());
        Path assignment = folder.root().resolve(ASSIGNMENT);
        return codes(Language.class, words)
                .findFirst()
                .filter(language -> Files.isRegularFile(assignment))
                .map(language -> new LastRun(
                        assignment, language, codes(ReportKind.class, words).collect(Collectors.toUnmodifiableSet())));
    }

    /** The kinds of report that the last run made. Where it left no options, its reports tell them, if it made any. */
    public static Optional<Set<ReportKind>> reportsIn(OutputFolder folder) {
        return of(folder)
                .map(LastRun::reports)
                .or(() -> folder.storedLedger()
                        .map(ledger -> ledger.written().stream()
                                .filter(path -> path.startsWith(OutputFolder.REPORTS))
                                .map(LastRun::kindOf)
                                .collect(Collectors.toUnmodifiableSet()))
                        .filter(kinds -> !kinds.isEmpty()));
    }

    /** An assignment that came through a pipe cannot be read again, and leaves no copy. */
    public static void write(Path assignmentFile, Language language, Set<ReportKind> reports, StagedOutput staged) {
        try {
            staged.write(ASSIGNMENT, Download.read(assignmentFile));
        } catch (UnreadableException noCopy) {
            staged.write(OPTIONS, new byte[0]);
            return;
        }
        String options = Stream.concat(Stream.of(language), reports.stream().sorted())
                .map(Codes::of)
                .collect(Collectors.joining(" ", "", "\n"));
        staged.write(OPTIONS, options.getBytes(StandardCharsets.UTF_8));
    }

    /** A marked workbook may have any of several extensions. */
    private static ReportKind kindOf(String report) {
        return Codes.parse(ReportKind.class, FileNames.extension(report)).orElse(ReportKind.XLSX);
    }

    private static <E extends Enum<E>> Stream<E> codes(Class<E> type, List<String> words) {
        return words.stream().flatMap(word -> Codes.parse(type, word).stream());
    }
}
