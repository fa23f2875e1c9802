package org.lpgrade.assignment.yaml;

/** A place in a file. Lines and columns are counted from 1. */
record Position(int line, int column) {
    static final Position START = new Position(1, 1);
}
