package org.lpgrade.app.desk.folder;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lpgrade.assignment.Assignment;
import org.lpgrade.course.intake.Download;
import org.lpgrade.course.intake.KeptFile;
import org.lpgrade.input.Trouble;
import org.lpgrade.input.UnreadableException;
import org.lpgrade.render.Wording;
import org.lpgrade.store.OutputFolder;

/** One assignment's folder. It is the output folder of {@code grade}, with the assignment and the desk's own notes added. */
public final class Desk {
    private static final String OWN = ".lpgrade-desk";

    private final Path root;
    private final @Nullable Path templates;
    private final AssignmentFile assignment;
    private final Inbox inbox;
    private final Runs runs;
    private final Decisions decisions;

    Desk(Path root, Shelf.Options options) {
        this.templates = options.templates();
        this.root = root;
        this.assignment = new AssignmentFile(root);
        this.inbox = new Inbox(root.resolve(OWN));
        this.runs = new Runs(root, assignment, inbox, this::wording, options.faults());
        this.decisions = new Decisions(root, root.resolve(OWN), runs);
    }

    static boolean isIn(Path folder) {
        return Files.exists(folder.resolve(AssignmentFile.NAME)) || OutputFolder.isOne(folder);
    }

    public Path root() {
        return root;
    }

    public AssignmentFile assignment() {
        return assignment;
    }

    public Inbox inbox() {
        return inbox;
    }

    public Runs runs() {
        return runs;
    }

    public Decisions decisions() {
        return decisions;
    }

    /** For what the students get. */
    public Wording wording(Assignment current) {
        return new Wording(assignment.language(current), templates);
    }

    /** A file of this folder, by its relative path; empty when it is absent, or a link leads elsewhere. */
    public Optional<Path> file(String path) {
        return Optional.of(OutputFolder.real(root.resolve(path)))
                .filter(file -> file.startsWith(OutputFolder.real(root)) && Files.isRegularFile(file));
    }

    /** A student's file as a run kept it. Throws {@link UnreadableException}. */
    public byte[] content(KeptFile kept) {
        Trouble trouble = kept.trouble();
        if (trouble != null) {
            throw new UnreadableException(trouble);
        }
        return Download.read(file(kept.path()).orElseThrow(() -> new UnreadableException("cannot-open")));
    }
}
