package org.lpgrade.batch;

import org.lpgrade.common.BadInputException;

/** The fault lies in the submissions or the roster that this run was given, and not in the folder or the templates. */
public final class BadSubmissionsException extends BadInputException {
    BadSubmissionsException(BadInputException cause) {
        super(String.valueOf(cause.getMessage()), cause);
    }
}
