package org.lpgrade.app.desk.folder;

import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.lpgrade.assignment.Assignment;
import org.lpgrade.assignment.Language;
import org.lpgrade.assignment.yaml.AssignmentReader;
import org.lpgrade.assignment.yaml.BadAssignmentException;
import org.lpgrade.course.intake.Download;
import org.lpgrade.course.intake.FileNames;
import org.lpgrade.input.csv.TextFiles;
import org.lpgrade.store.LastRun;
import org.lpgrade.store.OutputFolder;
import org.lpgrade.store.OwnAssignment;

/** The folder's assignment. It is read anew when it changes, since the instructor may also edit it elsewhere. */
public final class AssignmentFile {
    static final String NAME = OwnAssignment.NAME;

    private final Path root;
    private final OwnAssignment own;
    private String text = "";
    private Optional<Assignment> assignment = Optional.empty();

    AssignmentFile(Path root) {
        this.root = root;
        this.own = new OwnAssignment(new OutputFolder(root));
    }

    /** The desk's own file, unless {@code grade} has since marked the folder by another text, and left a copy of it. */
    Path path() {
        return own.fileThatCounts();
    }

    /** That of the reports: the assignment's own, unless {@code grade} was last told to use another. */
    Language language(Assignment current) {
        return LastRun.of(new OutputFolder(root))
                .filter(run -> parsed(TextFiles.decode(Disk.read(run.assignmentFile())))
                        .filter(used -> used.language() != run.language() && used.language() == current.language())
                        .isPresent())
                .map(LastRun::language)
                .orElse(current.language());
    }

    /** Empty when there is none yet. */
    public String text() {
        return TextFiles.decode(Disk.read(path()));
    }

    /** Tells one text from another, for {@link #save}. */
    public String version() {
        return Disk.digest(text());
    }

    /** Empty when there is none, or it has mistakes. The same object for as long as the text is the same. */
    public synchronized Optional<Assignment> get() {
        String present = text();
        if (!present.equals(text)) {
            assignment = parsed(present);
            text = present;
        }
        return assignment;
    }

    /** The id of the assignment whose results the folder holds. */
    public Optional<String> gradedId() {
        return new OutputFolder(root).assignmentId();
    }

    /** Other YAML files that lie in the folder, by name. */
    public Map<String, Supplier<String>> neighbours() {
        Map<String, Supplier<String>> found = new TreeMap<>();
        Disk.list(root).stream()
                .filter(file -> Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS) && !file.endsWith(NAME))
                .filter(file -> Set.of("yaml", "yml").contains(FileNames.extension(FileNames.of(file))))
                .forEach(file -> found.put(FileNames.of(file), () -> TextFiles.decode(Download.read(file))));
        return found;
    }

    /** Refuses a text with mistakes, and refuses to replace any {@link #version} but the one that was {@code seen}. */
    public synchronized void save(String yaml, String seen) {
        String id =
                parsed(yaml).orElseThrow(() -> new DeskException("mistakes")).id();
        if (!seen.equals(version()) && !yaml.equals(text())) {
            throw new DeskException("assignment-changed");
        }
        String graded = gradedId().orElse(id);
        if (!graded.equals(id)) {
            throw new DeskException("other-assignment", graded);
        }
        own.save(yaml);
    }

    private static Optional<Assignment> parsed(String yaml) {
        try {
            return Optional.of(AssignmentReader.parse(NAME, yaml));
        } catch (BadAssignmentException shownInTheEditor) {
            return Optional.empty();
        }
    }
}
