package org.lpgrade.app.cli;

/** The exit codes, which scripts rely on. */
final class Exit {
    static final int DONE = 0;
    static final int MISTAKES_FOUND = 1;
    static final int BAD_INPUT = 2;
    static final int FAILED = 3;

    private Exit() {}
}
