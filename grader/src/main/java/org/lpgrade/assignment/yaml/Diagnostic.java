package org.lpgrade.assignment.yaml;

import org.lpgrade.common.Message;

/**
 * A mistake in an assignment's text, or a warning, at its place.
 *
 * @param line counted from 1
 * @param column counted from 1: where the key, the value or the constraint starts
 */
public record Diagnostic(int line, int column, Message message) {
    Diagnostic(Position at, Message message) {
        this(at.line(), at.column(), message);
    }
}
