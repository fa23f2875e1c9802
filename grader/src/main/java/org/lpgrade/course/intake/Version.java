package org.lpgrade.course.intake;

import java.util.ArrayList;
import java.util.List;
import org.lpgrade.common.Lists;

/**
 * The files that a student handed in at one time.
 *
 * @param run the run that first saw them; a later run has a higher number
 */
public record Version(int run, Origin origin, List<KeptFile> files) {
    public Version {
        files = List.copyOf(files);
    }

    /** As {@link KeptFile#work}. */
    public String work() {
        return KeptFile.work(files);
    }

    /** With the files of a version that came at the same time, when nothing tells which of the two is the later. */
    public Version with(Version other) {
        UniqueNames names = new UniqueNames();
        files.forEach(file -> names.claim(file.name()));
        List<KeptFile> both = new ArrayList<>(files);
        for (KeptFile file : other.files) {
            if (!has(file)) {
                both.add(new KeptFile(names.claim(file.name()), file.sha256(), file.path(), file.trouble()));
            }
        }
        return new Version(run, originOr(other.origin), both);
    }

    public boolean hasAll(List<KeptFile> others) {
        return Lists.all(others, this::has);
    }

    boolean has(KeptFile file) {
        return Lists.any(files, own -> own.identity().equals(file.identity()));
    }

    /** A file that came by mail is still answered through the LMS that the student's other work came from. */
    public Origin originOr(Origin other) {
        return origin.lms() == Lms.NONE ? other : origin;
    }

    /** Whether this is the same hand-in as one that had a file which would not open just then, as a locked one. */
    boolean completes(Version earlier) {
        List<KeptFile> unopened = Lists.filter(
                earlier.files,
                file -> file.trouble() != null && file.trouble().code().equals("cannot-open"));
        List<String> loaded = Lists.map(Lists.filter(files, file -> file.trouble() == null), KeptFile::name);
        return !unopened.isEmpty()
                && Lists.all(earlier.files, file -> unopened.contains(file) ? loaded.contains(file.name()) : has(file));
    }
}
