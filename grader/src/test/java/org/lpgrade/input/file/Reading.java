package org.lpgrade.input.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.lpgrade.assignment.Language;
import org.lpgrade.input.Content;
import org.lpgrade.input.Sheet;
import org.lpgrade.input.Trouble;
import org.lpgrade.input.UnreadableException;
import org.lpgrade.render.Wording;

/** What the reader makes of a file, in a form that is short to assert. */
final class Reading {
    private Reading() {}

    /** The time is generous so that a busy machine fails no test. */
    static List<Sheet> sheets(byte[] file) {
        return Workbooks.read(file);
    }

    /** The cells of the first sheet, such as {@code A1 0.5} and {@code B1 'x1'}. */
    static List<String> cells(byte[] file) {
        return sheets(file).get(0).cells().stream()
                .map(cell -> cell.address() + " " + show(cell.content()))
                .toList();
    }

    /** The code of the trouble, which must have a whole sentence in every language. */
    static String refusal(byte[] file) {
        return worded(assertThrows(UnreadableException.class, () -> sheets(file)));
    }

    static String worded(UnreadableException refusal) {
        Trouble trouble = refusal.trouble();
        for (Language language : Language.values()) {
            assertThat(new Wording(language, null).text("unreadable." + trouble.code(), trouble.facts()))
                    .doesNotContain("{");
        }
        return trouble.code();
    }

    static String show(Content content) {
        if (content instanceof Content.Numeric number) {
            return new BigDecimal(number.value(), new MathContext(12))
                    .stripTrailingZeros()
                    .toPlainString();
        }
        if (content instanceof Content.Text text) {
            return "'" + text.text() + "'";
        }
        if (content instanceof Content.Date date) {
            return date.date().toString();
        }
        return content instanceof Content.ErrorValue error ? error.code() : "?";
    }
}
