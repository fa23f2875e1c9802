package org.lpgrade.store;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.lpgrade.course.intake.FileNames;
import org.lpgrade.course.intake.KeptFile;
import org.lpgrade.course.intake.Unpacker;
import org.lpgrade.grading.SubmittedFile;
import org.lpgrade.input.Trouble;
import org.lpgrade.input.UnreadableException;

/**
 * One student's files, unpacked and copied into the output folder. The copies are what gets marked, what the class page
 * links to, and what a later run marks again. Their names follow their content, so new work never overwrites old.
 */
public final class Originals implements Unpacker.Receiver {
    /** What is safe to open with a click. Anything else, such as a web page or a program, gets a harmless extension. */
    private static final Set<String> DOCUMENTS = Set.of(
            "xlsx", "xlsm", "xltx", "xls", "xlsb", "ods", "fods", "csv", "tsv", "numbers", "txt", "pdf", "png", "jpg",
            "jpeg", "gif", "heic", "webp", "doc", "docx", "odt", "rtf", "pptx", "zip", "rar", "7z");

    private static final int HASH_DIGITS = 12;

    private final String slug;
    private final StagedOutput draft;
    private final List<KeptFile> copies = new ArrayList<>();
    private int largest;

    private Originals(String slug, StagedOutput draft) {
        this.slug = slug;
        this.draft = draft;
    }

    public static Originals keep(List<SubmittedFile> files, String slug, StagedOutput draft) {
        Originals originals = new Originals(slug, draft);
        Unpacker.unpack(files, originals);
        return originals;
    }

    @Override
    public void loaded(String name, byte[] content, String sha256) {
        String extension = FileNames.extension(name);
        String harmless = DOCUMENTS.contains(extension) ? extension : extension.startsWith("htm") ? "txt" : "bin";
        String path = OutputFolder.ORIGINALS + slug + "." + sha256.substring(0, HASH_DIGITS) + "." + harmless;
        draft.write(path, content);
        copies.add(new KeptFile(name, sha256, path, null));
        largest = Math.max(largest, content.length);
    }

    @Override
    public void refused(String name, Trouble trouble) {
        copies.add(new KeptFile(name, "", "", trouble));
    }

    public List<KeptFile> copies() {
        return List.copyOf(copies);
    }

    /** In bytes. */
    public int largest() {
        return largest;
    }

    public List<SubmittedFile> files() {
        return copies.stream().map(copy -> submitted(copy, draft::read)).toList();
    }

    /** The copy as a file to mark; one that could not be loaded fails again with its trouble. */
    static SubmittedFile submitted(KeptFile copy, Function<String, byte[]> loader) {
        return new SubmittedFile(copy.name(), () -> {
            Trouble trouble = copy.trouble();
            if (trouble != null) {
                throw new UnreadableException(trouble);
            }
            return loader.apply(copy.path());
        });
    }
}
