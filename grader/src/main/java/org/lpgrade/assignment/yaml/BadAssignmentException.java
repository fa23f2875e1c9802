package org.lpgrade.assignment.yaml;

import org.lpgrade.common.BadInputException;

/** An assignment file with mistakes. The message has a line for each: {@code file:line: cause}. */
public final class BadAssignmentException extends BadInputException {
    BadAssignmentException(String message) {
        super(message);
    }
}
