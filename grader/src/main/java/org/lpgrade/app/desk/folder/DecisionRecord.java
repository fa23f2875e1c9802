package org.lpgrade.app.desk.folder;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.lpgrade.app.desk.folder.OverridesCsv.Entry;
import org.lpgrade.assignment.Language;
import org.lpgrade.common.AtomicFiles;
import org.lpgrade.common.Lists;
import org.lpgrade.course.overrides.OverrideLine;
import org.lpgrade.course.overrides.OverridesReader;
import org.lpgrade.course.roster.Enrolment;

/**
 * The lines that the desk wrote to overrides.csv, and those that it took out. A spreadsheet that had the file open may
 * later save its older text over ours, and only this record can tell.
 */
final class DecisionRecord {
    /** Whom and what a line is about, and what it says, however a spreadsheet has saved it. */
    private record Gist(List<String> place, String score, String comment) {
        static Gist of(OverrideLine line) {
            return new Gist(
                    List.of(Enrolment.idKey(line.student()), line.problem()),
                    line.score().toString(),
                    line.comment());
        }
    }

    private final Path written;
    private final Path withdrawn;

    DecisionRecord(Path folder) {
        this.written = folder.resolve("decisions.csv");
        this.withdrawn = folder.resolve("withdrawn.csv");
    }

    /** A line that has come back in place of a lost one is told with that one. */
    Overwritten comparedWith(Marks now) {
        List<OverrideLine> lost = without(read(written), now.lines());
        Set<OverrideLine> inTheirPlace =
                lost.stream().flatMap(line -> now.linesInPlaceOf(line).stream()).collect(Collectors.toSet());
        Set<Gist> takenOut = gists(read(withdrawn));
        return new Overwritten(
                lost,
                Lists.filter(now.lines(), line -> takenOut.contains(Gist.of(line)) && !inTheirPlace.contains(line)));
    }

    /** What was overwritten before the edit stays on record, until its case is decided anew. */
    void note(OverridesCsv.Edit edit, Overwritten before) {
        List<OverrideLine> takenOut =
                Lists.concat(without(read(withdrawn), edit.added()), without(edit.removed(), edit.lines()));
        Set<List<String>> decided = places(edit.added());
        List<OverrideLine> stillLost = Lists.filter(
                before.lost(), line -> !decided.contains(Gist.of(line).place()));
        Set<List<String>> disputed = places(stillLost);
        List<OverrideLine> standing = Lists.filter(
                without(ours(edit.lines(), edit.added()), takenOut),
                line -> !disputed.contains(Gist.of(line).place()));
        write(written, Lists.concat(standing, stillLost));
        write(withdrawn, takenOut);
    }

    /** Takes these lines for what the instructor wants. */
    void accept(List<OverrideLine> lines) {
        write(written, ours(lines, List.of()));
        write(withdrawn, without(read(withdrawn), lines));
    }

    /** The sealed lines, and the typed ones that an undo has put back. */
    private List<OverrideLine> ours(List<OverrideLine> lines, List<OverrideLine> added) {
        Set<Gist> known = gists(Lists.concat(read(written), added));
        return Lists.filter(lines, line -> !line.seal().isEmpty() || known.contains(Gist.of(line)));
    }

    private static List<OverrideLine> without(List<OverrideLine> lines, List<OverrideLine> others) {
        Set<Gist> unwanted = gists(others);
        return Lists.filter(lines, line -> !unwanted.contains(Gist.of(line)));
    }

    private static Set<Gist> gists(List<OverrideLine> lines) {
        return lines.stream().map(Gist::of).collect(Collectors.toSet());
    }

    private static Set<List<String>> places(List<OverrideLine> lines) {
        return lines.stream().map(Gist::of).map(Gist::place).collect(Collectors.toSet());
    }

    private static List<OverrideLine> read(Path file) {
        return OverridesReader.read(Disk.read(file));
    }

    private static void write(Path file, List<OverrideLine> lines) {
        Set<Gist> seen = new HashSet<>();
        OverridesCsv csv = new OverridesCsv(new byte[0], Language.EN);
        csv.replace(List.of(), Lists.map(Lists.filter(lines, line -> seen.add(Gist.of(line))), Entry::of));
        byte[] content = csv.bytes();
        if (!Arrays.equals(content, Disk.read(file))) {
            AtomicFiles.write(file, content);
        }
    }
}
