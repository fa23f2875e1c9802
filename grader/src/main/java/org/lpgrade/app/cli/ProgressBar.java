package org.lpgrade.app.cli;

import java.io.Console;
import java.io.PrintWriter;
import org.lpgrade.batch.GradingRun;

/** A bar on one line of a terminal, wiped at the end. It needs only ASCII and the carriage return. */
final class ProgressBar implements GradingRun.Progress, AutoCloseable {
    private static final int WIDTH = 30;
    /** A large class is redrawn no more often than this. */
    private static final int STEPS = 200;

    private final PrintWriter terminal;
    private int shown;

    ProgressBar(PrintWriter terminal) {
        this.terminal = terminal;
    }

    /** From Java 22 there may be a console with no terminal behind it, and a method to tell. */
    @SuppressWarnings("SystemConsoleNull")
    static boolean onTerminal() {
        Console console = System.console();
        try {
            return console != null
                    && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException beforeJava22) {
            return true;
        }
    }

    @Override
    public void marked(int done, int total) {
        if (done == total || done % Math.max(1, total / STEPS) == 0) {
            int filled = WIDTH * done / total;
            String line = "[" + "#".repeat(filled) + "-".repeat(WIDTH - filled) + "] " + done + "/" + total;
            shown = line.length();
            terminal.append('\r').append(line).flush();
        }
    }

    @Override
    public void close() {
        terminal.append('\r').append(" ".repeat(shown)).append('\r').flush();
    }
}
