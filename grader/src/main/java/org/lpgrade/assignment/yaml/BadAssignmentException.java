package org.lpgrade.assignment.yaml;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.lpgrade.common.BadInputException;
import org.lpgrade.common.Message;

/** An assignment file with mistakes. The message has a line for each, in English: {@code file:line: cause}. */
public final class BadAssignmentException extends BadInputException {
    private static final int SHOWN = 50;

    private final String fileName;
    private final transient List<Diagnostic> mistakes;

    BadAssignmentException(String fileName, List<Diagnostic> mistakes) {
        super(listing(fileName, mistakes, Message::inEnglish));
        this.fileName = fileName;
        this.mistakes = List.copyOf(mistakes);
    }

    /** In the order of the file. */
    public List<Diagnostic> mistakes() {
        return mistakes;
    }

    /** The same message in other words. */
    public String listing(Function<Message, String> words) {
        return listing(fileName, mistakes, words);
    }

    private static String listing(String fileName, List<Diagnostic> mistakes, Function<Message, String> words) {
        List<String> lines = new ArrayList<>();
        mistakes.stream()
                .limit(SHOWN)
                .forEach(mistake -> lines.add(fileName + ":" + mistake.line() + ": " + words.apply(mistake.message())));
        if (mistakes.size() > SHOWN) {
            lines.add(fileName + ": " + words.apply(Message.mistake("more", Map.of("count", mistakes.size() - SHOWN))));
        }
        return String.join("\n", lines);
    }
}
