package org.lpgrade.assignment;

import org.lpgrade.model.BadInputException;

/** Typed mathematics that cannot be read. The message gives the cause; the caller knows the place. */
public final class SyntaxException extends BadInputException {
    SyntaxException(String cause) {
        super(cause);
    }
}
