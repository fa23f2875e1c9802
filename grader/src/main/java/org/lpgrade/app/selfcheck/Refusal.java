package org.lpgrade.app.selfcheck;

import io.javalin.http.HttpStatus;
import java.util.Map;
import org.lpgrade.common.Codes;
import org.lpgrade.render.Wording;

/** A request that gets an explanation in place of a result. */
final class Refusal extends RuntimeException {
    /** Its code is the API's {@code error}, and names the wording {@code web.refusal.<code>}. */
    enum Reason {
        NO_FILE(HttpStatus.BAD_REQUEST),
        NO_ASSIGNMENT(HttpStatus.BAD_REQUEST),
        UNKNOWN_ASSIGNMENT(HttpStatus.NOT_FOUND),
        UNKNOWN_VARIANT(HttpStatus.NOT_FOUND),
        NOT_FOUND(HttpStatus.NOT_FOUND),
        TOO_LARGE(HttpStatus.CONTENT_TOO_LARGE),
        TOO_MANY(HttpStatus.TOO_MANY_REQUESTS),
        BUSY(HttpStatus.SERVICE_UNAVAILABLE),
        TOO_SLOW(HttpStatus.SERVICE_UNAVAILABLE),
        SLOW_UPLOAD(HttpStatus.SERVICE_UNAVAILABLE),
        FAILED(HttpStatus.INTERNAL_SERVER_ERROR);

        private final HttpStatus status;

        Reason(HttpStatus status) {
            this.status = status;
        }
    }

    private final Reason reason;
    private final String detail;

    Refusal(Reason reason) {
        this(reason, "");
    }

    /** The detail is the limit that was passed, or the choices that there are. */
    Refusal(Reason reason, Object detail) {
        super(Codes.of(reason));
        this.reason = reason;
        this.detail = detail.toString();
    }

    HttpStatus status() {
        return reason.status;
    }

    String code() {
        return Codes.of(reason);
    }

    boolean passes() {
        return reason == Reason.TOO_MANY || reason == Reason.BUSY;
    }

    String message(Wording wording) {
        return wording.text("web.refusal." + code(), Map.of("detail", detail));
    }
}
