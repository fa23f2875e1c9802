package org.lpgrade.report;

import org.lpgrade.model.BadInputException;

/** A template that cannot be parsed or filled; the message names the file and line. */
public final class BadTemplateException extends BadInputException {
    BadTemplateException(String message, Throwable cause) {
        super(message, cause);
    }
}
