package org.lpgrade.lp.solver;

import org.lpgrade.common.Message;

/** The required method has no first tableau for this problem. */
public final class CannotStartException extends RuntimeException {
    private final transient Message reason;

    CannotStartException(Message reason) {
        this.reason = reason;
    }

    public Message reason() {
        return reason;
    }

    @Override
    public String getMessage() {
        return reason.inEnglish();
    }
}
