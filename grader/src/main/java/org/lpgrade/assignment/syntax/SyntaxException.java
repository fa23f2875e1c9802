package org.lpgrade.assignment.syntax;

import org.lpgrade.common.BadInputException;

/** Typed mathematics that cannot be read. The message gives the cause; the caller knows the place. */
public final class SyntaxException extends BadInputException {
    public SyntaxException(String cause) {
        super(cause);
    }
}
