package org.lpgrade.app.desk.folder;

import java.io.UncheckedIOException;
import java.util.Map;
import org.lpgrade.common.BadInputException;
import org.lpgrade.course.Notice;
import org.lpgrade.course.intake.FileNames;
import org.lpgrade.render.Wording;
import org.lpgrade.store.FilesInUseException;

/** Something that the desk would not or could not do. The wording {@code desk.problem.<code>} gives the cause and the cure. */
public final class DeskException extends RuntimeException {
    private final String code;
    private final String detail;

    public DeskException(String code) {
        this(code, "");
    }

    public DeskException(String code, Object detail) {
        super(code + " " + detail);
        this.code = code;
        this.detail = String.valueOf(detail);
    }

    /** Any failure as one that a page can tell. */
    public static DeskException of(Throwable failure) {
        if (failure instanceof DeskException known) {
            return known;
        }
        if (failure instanceof FilesInUseException inUse) {
            return new DeskException(
                    "in-use",
                    Notice.listed(inUse.files().stream().map(FileNames::of).toList(), Notice.FEW));
        }
        if (failure instanceof BadInputException) {
            return new DeskException("bad-input", String.valueOf(failure.getMessage()));
        }
        return failure instanceof UncheckedIOException io
                ? new DeskException("disk", io.getMessage() + " (" + io.getCause() + ")")
                : new DeskException("fault", failure);
    }

    public String code() {
        return code;
    }

    public String text(Wording wording) {
        return wording.text("desk.problem." + code, Map.of("detail", detail));
    }
}
