package org.lpgrade.common;

/** Something that the user gave is wrong and can be mended. The message names the cause, and is shown as it is. */
public class BadInputException extends RuntimeException {
    public BadInputException(String message) {
        super(message);
    }

    public BadInputException(String message, Throwable cause) {
        super(message, cause);
    }
}
