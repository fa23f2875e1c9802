package org.lpgrade.render.html;

import org.lpgrade.common.BadInputException;

/** A template that cannot be parsed or filled; the message names the file and line. */
public final class BadTemplateException extends BadInputException {
    BadTemplateException(String message, Throwable cause) {
        super(message, cause);
    }
}
