package org.lpgrade.course.intake;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.lpgrade.grading.FileResult;
import org.lpgrade.grading.SubmittedFile;
import org.lpgrade.input.Limits;
import org.lpgrade.input.Trouble;
import org.lpgrade.input.UnreadableException;

/** Loads one student's files one at a time, opening the zips among them, within the limits. */
public final class Unpacker {
    /** Hears of every file once, under a name that is unique for the student, such as {@code work.zip/hw.xlsx}. */
    public interface Receiver {
        void loaded(String name, byte[] content, String sha256);

        void refused(String name, Trouble trouble);
    }

    private final Receiver receiver;
    private final UniqueNames names = new UniqueNames();
    private final Set<String> seen = new HashSet<>();
    private int entriesLeft = Limits.STUDENT_ENTRIES;
    private long unpackedBytes;

    private Unpacker(Receiver receiver) {
        this.receiver = receiver;
    }

    public static void unpack(List<SubmittedFile> files, Receiver receiver) {
        Unpacker unpacker = new Unpacker(receiver);
        // The download itself is the outermost archive.
        files.forEach(file -> unpacker.take(file, 1));
    }

    private void take(SubmittedFile file, int depth) {
        try {
            if (FileNames.isLitter(file.name())) {
                throw new UnreadableException(new Trouble("lock-file"));
            }
            if (depth > 1) {
                Limits.checkUnpackedSize(unpackedBytes);
            }
            byte[] content = file.content().get();
            unpackedBytes += depth > 1 ? content.length : 0;
            String sha256 = FileResult.digest(content);
            // A download often lies beside its unpacked copy.
            boolean repeated = !seen.add(sha256 + file.name());
            if (!repeated && !(FileNames.isZip(file.name()) && open(file.name(), content, depth))) {
                receiver.loaded(names.claim(file.name()), content, sha256);
            }
        } catch (UnreadableException refusal) {
            receiver.refused(names.claim(file.name()), refusal.trouble());
        }
    }

    /** False for a workbook that is only called a zip. */
    private boolean open(String name, byte[] content, int depth) {
        try (Archive archive = Archive.open(content, Limits.STUDENT_ENTRIES)) {
            if (archive.isDocument()) {
                return false;
            }
            if (depth >= Limits.ARCHIVE_DEPTH) {
                throw Limits.exceeded("archive-too-deep", Limits.ARCHIVE_DEPTH);
            }
            List<FoundFile> files =
                    archive.files().stream().filter(file -> !file.isLitter()).toList();
            if (files.isEmpty()) {
                throw new UnreadableException(new Trouble("archive-empty"));
            }
            if (files.size() > entriesLeft) {
                throw Limits.exceeded("archive-too-many", Limits.STUDENT_ENTRIES);
            }
            entriesLeft -= files.size();
            files.forEach(file -> take(new SubmittedFile(name + "/" + file.shownPath(), file.content()), depth + 1));
            return true;
        }
    }
}
