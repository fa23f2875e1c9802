package org.lpgrade.store;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.lpgrade.course.intake.Download;
import org.lpgrade.course.intake.FileNames;
import org.lpgrade.course.intake.KeptFile;
import org.lpgrade.course.intake.Unpacker;
import org.lpgrade.course.intake.Versions;
import org.lpgrade.grading.SubmittedFile;
import org.lpgrade.input.Trouble;
import org.lpgrade.input.UnreadableException;

/**
 * One student's files, unpacked and copied into the output folder. The copies are what the class page links to and
 * what a later run marks again. Their names follow their content, so new work never overwrites old, and no run
 * deletes one.
 */
public final class Originals {
    /** What is safe to open with a click. Anything else, such as a web page or a program, gets a harmless extension. */
    private static final Set<String> DOCUMENTS = Set.of(
            "xlsx", "xlsm", "xltx", "xls", "xlsb", "ods", "fods", "csv", "tsv", "numbers", "txt", "pdf", "png", "jpg",
            "jpeg", "gif", "heic", "webp", "doc", "docx", "odt", "rtf", "pptx", "zip", "rar", "7z");

    private static final int HASH_DIGITS = 12;

    /** Files that have just arrived stay in memory for marking up to this size; the rest are read back. */
    private static final int HELD_BYTES = 2 << 20;

    private final String slug;
    private final StagedOutput staged;
    private final Map<String, String> pathOfContent = new HashMap<>();
    private final Map<String, byte[]> held = new HashMap<>();
    private long heldBytes;

    /** A file of the {@code earlier} versions keeps its copy, even if the student's name has changed since. */
    public Originals(String slug, Versions earlier, StagedOutput staged) {
        this.slug = slug;
        this.staged = staged;
        earlier.all()
                .forEach(version -> version.files().forEach(file -> pathOfContent.put(file.sha256(), file.path())));
    }

    /** Copies the files that the folder lacks. */
    public List<KeptFile> keep(List<SubmittedFile> files) {
        List<KeptFile> copies = new ArrayList<>();
        Unpacker.unpack(files, new Unpacker.Receiver() {
            @Override
            public void loaded(String name, byte[] content, String sha256) {
                copies.add(copy(name, content, sha256));
            }

            @Override
            public void refused(String name, Trouble trouble) {
                copies.add(new KeptFile(name, "", "", trouble));
            }
        });
        return copies;
    }

    /** The copy as a file to mark; one that could not be loaded fails again with its trouble. */
    public SubmittedFile toMark(KeptFile copy) {
        byte[] content = held.get(copy.path());
        return content == null ? stored(copy, staged) : new SubmittedFile(copy.name(), () -> content, copy.sha256());
    }

    /** The same, always read from the disk. */
    public static SubmittedFile stored(KeptFile copy, StagedOutput staged) {
        return new SubmittedFile(copy.name(), () -> {
            Trouble trouble = copy.trouble();
            if (trouble != null) {
                throw new UnreadableException(trouble);
            }
            return Download.read(staged.fileOf(copy.path()));
        });
    }

    private KeptFile copy(String name, byte[] content, String sha256) {
        String extension = FileNames.extension(name);
        String harmless = DOCUMENTS.contains(extension) ? extension : extension.startsWith("htm") ? "txt" : "bin";
        String known = pathOfContent.get(sha256);
        String path = known != null && known.endsWith("." + harmless)
                ? known
                : OutputFolder.ORIGINALS + slug + "." + sha256.substring(0, HASH_DIGITS) + "." + harmless;
        staged.write(path, content);
        heldBytes += content.length;
        if (heldBytes <= HELD_BYTES) {
            held.put(path, content);
        }
        return new KeptFile(name, sha256, path, null);
    }
}
