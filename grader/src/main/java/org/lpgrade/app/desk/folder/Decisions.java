package org.lpgrade.app.desk.folder;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lpgrade.app.desk.folder.OverridesCsv.Entry;
import org.lpgrade.assignment.Language;
import org.lpgrade.batch.RunSummary;
import org.lpgrade.common.AtomicFiles;
import org.lpgrade.course.gradebook.GradebookRow;
import org.lpgrade.course.overrides.OverrideLine;
import org.lpgrade.course.overrides.Overrides;
import org.lpgrade.course.overrides.OverridesReader;
import org.lpgrade.course.roster.Enrolment;
import org.lpgrade.math.Rational;

/**
 * The instructor's decisions, which live in overrides.csv. Each change reads the file anew, is refused unless the
 * screen showed what the file says, and replaces the file whole.
 *
 * <p>A spreadsheet that had the file open may later save its older text over ours. So the desk keeps a copy of its own
 * lines, and tells when one of them is gone.
 */
public final class Decisions {
    /** The seal of no work at all. An outdated line that comes back must still be outdated. */
    private static final String NO_WORK = "w00000000p00000000";

    /** A score and a comment for one case. Without a score the case goes back to its computed one. */
    public record Decision(Case which, Optional<Rational> score, String comment) {}

    /**
     * A saved change.
     *
     * @param number tells it from every other change since the desk started
     * @param before for each decision, the lines that it replaced
     * @param after the {@link Marks#version} of its cases once it was made
     */
    public record Change(int number, List<Decision> decisions, List<List<Entry>> before, String after) {}

    private final Path file;
    private final Path copy;
    private final Path lock;
    private final Runs runs;
    private final Deque<Change> changes = new ArrayDeque<>();
    private int made;
    private byte[] content = new byte[0];
    private @Nullable RunSummary summary;
    private @Nullable Marks marks;

    Decisions(Path root, Path ownFolder, Runs runs) {
        this.file = root.resolve(OverridesReader.FILE);
        this.copy = ownFolder.resolve("decisions.csv");
        this.lock = ownFolder.resolve("lock");
        this.runs = runs;
    }

    /** Empty until a run has marked the class by the present assignment. */
    public synchronized Optional<Marks> marks() {
        RunSummary latest = runs.summary().orElse(null);
        if (latest == null) {
            return Optional.empty();
        }
        byte[] present = Disk.read(file);
        if (marks == null || !latest.equals(summary) || !Arrays.equals(present, content)) {
            marks = new Marks(latest, OverridesReader.read(present), runs.wasRoutine());
            summary = latest;
            content = present;
        }
        return Optional.of(marks);
    }

    /** Saves what the function decides from the latest marks. It throws to refuse, as when they differ from the screen's. */
    public synchronized Change decide(Function<Marks, List<Decision>> deciding) {
        List<Decision> decisions = new ArrayList<>();
        List<List<Entry>> before = new ArrayList<>();
        edit((now, csv) -> {
            decisions.addAll(deciding.apply(now));
            for (Decision decision : decisions) {
                Case which = decision.which();
                before.add(now.linesOf(which).stream()
                        .map(Entry::of)
                        .map(entry -> which.isOutdated() && entry.seal().isEmpty() ? entry.sealed(NO_WORK) : entry)
                        .toList());
                csv.replace(
                        now.linesOf(which),
                        decision.score().stream()
                                .map(score -> Entry.decided(
                                        which.studentId(),
                                        which.problem().id(),
                                        GradebookRow.shown(score),
                                        decision.comment(),
                                        now.sealOf(which)))
                                .toList());
            }
        });
        Marks after = required();
        changes.push(new Change(++made, decisions, before, after.version(casesOf(decisions, after))));
        return changes.getFirst();
    }

    /** The change that {@link #undo} would take back: the latest whose cases are still as it left them. */
    public synchronized Optional<Change> latest() {
        marks().ifPresent(now -> {
            while (!changes.isEmpty()
                    && !now.version(casesOf(changes.getFirst().decisions(), now))
                            .equals(changes.getFirst().after())) {
                changes.pop();
            }
        });
        return Optional.ofNullable(changes.peekFirst());
    }

    /** Takes back the latest change, if it has this number. */
    public synchronized Change undo(int number) {
        edit((now, csv) -> {
            Change change = latest().filter(last -> last.number() == number)
                    .orElseThrow(() -> new DeskException("undo-changed"));
            List<Case> cases = casesOf(change.decisions(), now);

            for (int k = 0; k < cases.size(); k++) {
                csv.replace(now.linesOf(cases.get(k)), change.before().get(k));
            }
        });
        return changes.pop();
    }

    /** Makes one of the {@code count} versions of a student's work that the screen showed the one that is marked. */
    public synchronized void chooseVersion(String studentId, int number, int count) {
        edit((now, csv) -> {
            Case any = now.casesOf(studentId).stream()
                    .filter(each -> each.row().versions().all().size() == count && 1 <= number && number <= count)
                    .findFirst()
                    .orElseThrow(() -> new DeskException("changed"));
            // The latest needs no line. The seal makes a choice new again after further work has come.
            String seal = NO_WORK + "d" + count;
            csv.replace(
                    now.versionLines(any.studentId()),
                    number == count
                            ? List.of()
                            : List.of(new Entry(studentId, Overrides.VERSION, String.valueOf(number), "", seal)));
        });
    }

    /** Deletes a line that belongs to no case, by its {@link #version}. */
    public synchronized void deleteLine(String seen) {
        edit((now, csv) -> csv.replace(
                List.of(now.lines().stream()
                        .filter(line -> version(List.of(line)).equals(seen))
                        .findFirst()
                        .orElseThrow(() -> new DeskException("changed"))),
                List.of()));
    }

    /** The decisions made at the desk that something else has since changed or deleted in the file. */
    public synchronized List<OverrideLine> lost() {
        return marks().map(now -> lostFrom(now.lines())).orElse(List.of());
    }

    /** Writes the {@link #lost} decisions back, or else accepts the file as it is. They must be the ones that were seen. */
    public synchronized void settleLost(String seen, boolean restore) {
        List<OverrideLine> lost = lost();
        if (!version(lost).equals(seen)) {
            throw new DeskException("changed");
        }
        if (restore) {
            edit((now, csv) -> lost.forEach(line -> csv.replace(now.linesInPlaceOf(line), List.of(Entry.of(line)))));
        }
        keepCopy(required().lines(), List.of());
    }

    /** Tells these lines from any others. */
    public static String version(List<OverrideLine> lines) {
        return Disk.digest(lines.stream().map(OverrideLine::key).toList().toString());
    }

    /** The lock keeps out a second desk on the same folder. */
    private void edit(BiConsumer<Marks, OverridesCsv> edit) {
        try (FileChannel channel = lockFile()) {
            holdIfPossible(channel);
            Marks now = required();
            List<OverrideLine> lost = lostFrom(now.lines());
            OverridesCsv csv = new OverridesCsv(content, now.assignment().language());
            edit.accept(now, csv);
            byte[] edited = csv.bytes();
            if (!Arrays.equals(content, Disk.read(file))) {
                throw new DeskException("changed");
            }
            write(edited);
            List<OverrideLine> after = required().lines();
            keepCopy(after, stillLost(lost, now.lines(), after));
        } catch (IOException e) {
            throw new UncheckedIOException("cannot write " + lock, e);
        }
        runs.refreshAfterPause();
    }

    private void write(byte[] edited) {
        try {
            AtomicFiles.write(file, edited);
        } catch (UncheckedIOException openInExcel) {
            throw new DeskException("overrides-locked", String.valueOf(openInExcel.getCause()));
        }
    }

    private FileChannel lockFile() throws IOException {
        Files.createDirectories(lock.resolveSibling(""));
        return FileChannel.open(lock, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    }

    private static void holdIfPossible(FileChannel channel) {
        try {
            channel.lock();
        } catch (IOException noLocksHere) {
            // Some network drives have no locks, and are good folders all the same.
        }
    }

    /** The desk's lines are the sealed ones. */
    private void keepCopy(List<OverrideLine> lines, List<OverrideLine> lost) {
        OverridesCsv csv = new OverridesCsv(new byte[0], Language.EN);
        csv.replace(
                List.of(),
                Stream.concat(lines.stream().filter(line -> !line.seal().isEmpty()), lost.stream())
                        .map(Entry::of)
                        .toList());
        AtomicFiles.write(copy, csv.bytes());
    }

    /** A lost decision stays in the copy until its case is decided anew. */
    private static List<OverrideLine> stillLost(
            List<OverrideLine> lost, List<OverrideLine> before, List<OverrideLine> after) {
        Set<List<String>> old = before.stream().map(Decisions::gist).collect(Collectors.toSet());
        Set<List<String>> decided = after.stream()
                .map(Decisions::gist)
                .filter(gist -> !old.contains(gist))
                .map(gist -> gist.subList(0, 2))
                .collect(Collectors.toSet());
        return lost.stream()
                .filter(line -> !decided.contains(gist(line).subList(0, 2)))
                .toList();
    }

    private List<OverrideLine> lostFrom(List<OverrideLine> lines) {
        Set<List<String>> present = lines.stream().map(Decisions::gist).collect(Collectors.toSet());
        return OverridesReader.read(Disk.read(copy)).stream()
                .filter(line -> !present.contains(gist(line)))
                .toList();
    }

    /** Whom and what a line is about, and then what it says, however a spreadsheet has saved it. */
    private static List<String> gist(OverrideLine line) {
        return List.of(
                Enrolment.idKey(line.student()), line.problem(), line.score().toString(), line.comment());
    }

    private static List<Case> casesOf(List<Decision> decisions, Marks marks) {
        return decisions.stream()
                .map(Decision::which)
                .flatMap(old -> marks.find(old.studentId(), old.problem().id()).stream())
                .toList();
    }

    private Marks required() {
        return marks().orElseThrow(() -> new DeskException("changed"));
    }
}
