package org.lpgrade.assignment.syntax;

import java.util.Map;
import org.lpgrade.common.BadInputException;
import org.lpgrade.common.Message;

/** Typed mathematics that cannot be read. It gives the reason; the caller knows the place. */
public final class SyntaxException extends BadInputException {
    private final transient Message reason;

    /** The code names the wording {@code mistake.<code>}. */
    public SyntaxException(String code, Map<String, ?> values) {
        super(code);
        this.reason = Message.mistake(code, values);
    }

    public SyntaxException(String code) {
        this(code, Map.of());
    }

    public Message reason() {
        return reason;
    }

    /** Worded only when asked for: most of these come from students' prose, and are never shown. */
    @Override
    public String getMessage() {
        return reason.inEnglish();
    }
}
