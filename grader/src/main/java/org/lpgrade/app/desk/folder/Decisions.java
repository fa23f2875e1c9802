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
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lpgrade.app.desk.folder.OverridesCsv.Entry;
import org.lpgrade.batch.RunSummary;
import org.lpgrade.common.AtomicFiles;
import org.lpgrade.common.Lists;
import org.lpgrade.course.gradebook.GradebookRow;
import org.lpgrade.course.intake.Versions;
import org.lpgrade.course.overrides.OverrideLine;
import org.lpgrade.course.overrides.Overrides;
import org.lpgrade.course.overrides.OverridesReader;
import org.lpgrade.course.overrides.Subject;
import org.lpgrade.math.Rational;

/**
 * The instructor's decisions, which live in overrides.csv. Each change reads the file anew, is refused unless the
 * screen showed what the file says, and replaces the file whole.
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
    private final DecisionRecord record;
    private final Path lock;
    private final Runs runs;
    private final Deque<Change> changes = new ArrayDeque<>();
    private int made;
    private byte[] content = new byte[0];
    private @Nullable RunSummary summary;
    private @Nullable Marks marks;

    Decisions(Path root, Path ownFolder, Runs runs) {
        this.file = root.resolve(OverridesReader.FILE);
        this.record = new DecisionRecord(ownFolder);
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
            // The latest needs no line. The seal puts the choice in doubt if later work comes, or already waits.
            Versions versions = any.row().versions();
            String seal = Subject.ofChoice(
                            versions.counting(number).work(),
                            versions.counting(count).work())
                    .seal();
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

    public synchronized Overwritten overwritten() {
        return marks().map(record::comparedWith).orElse(Overwritten.NOTHING);
    }

    /** Undoes what was {@link #overwritten}, or else accepts the file as it is. It must be what was seen. */
    public synchronized void settleOverwritten(String seen, boolean restore) {
        if (restore) {
            edit((now, csv) -> {
                Overwritten found = overwrittenAsSeen(now, seen);
                csv.replace(found.returned(), List.of());
                found.lost().stream()
                        .collect(Collectors.groupingBy(now::linesInPlaceOf, LinkedHashMap::new, Collectors.toList()))
                        .forEach((present, lost) -> csv.replace(present, Lists.map(lost, Entry::of)));
            });
        } else {
            Marks now = required();
            overwrittenAsSeen(now, seen);
            record.accept(now.lines());
        }
    }

    private Overwritten overwrittenAsSeen(Marks now, String seen) {
        Overwritten found = record.comparedWith(now);
        if (!found.version().equals(seen)) {
            throw new DeskException("changed");
        }
        return found;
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
            byte[] before = content;
            Overwritten overwritten = record.comparedWith(now);
            OverridesCsv csv = new OverridesCsv(before, now.assignment().language());
            edit.accept(now, csv);
            OverridesCsv.Edit edited = csv.readBack();
            if (!Arrays.equals(before, Disk.read(file))) {
                throw new DeskException("changed");
            }
            write(csv.bytes());
            record.note(edited, overwritten);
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
