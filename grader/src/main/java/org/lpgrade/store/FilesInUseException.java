package org.lpgrade.store;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import org.lpgrade.common.Lists;
import org.lpgrade.course.Notice;
import org.lpgrade.course.intake.FileNames;

/** Files of the output folder could not be replaced, most likely because Excel has them open. Nothing was changed. */
public final class FilesInUseException extends UncheckedIOException {
    private final transient List<Path> files;

    FilesInUseException(List<Path> files, IOException first) {
        super(
                "cannot replace " + Notice.listed(Lists.map(files, FileNames::shown), Notice.FEW),
                new IOException(
                        "open in another program, such as Excel, or write-protected. Close "
                                + (files.size() == 1 ? "it" : "them") + " and run again; nothing was changed",
                        first));
        this.files = List.copyOf(files);
    }

    public List<Path> files() {
        return files;
    }
}
