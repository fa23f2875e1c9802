package org.lpgrade.lp.solver;

/** The required method has no first tableau for this problem. */
public final class CannotStartException extends RuntimeException {
    CannotStartException(String message) {
        super(message);
    }
}
