package org.lpgrade.input.file;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lpgrade.input.csv.Csv;
import org.lpgrade.input.csv.TextFiles;

class TextFilesTest {
    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "windows-1251"})
    void everyEncodingGivesTheSameText(String encoding) {
        Charset charset = Charset.forName(encoding);
        for (String text : List.of("", "x1;2", "Студент Первый", "х1;-М+2;Cб;Fmах\r\n")) {
            assertThat(TextFiles.decode(text.getBytes(charset))).isEqualTo(text);
            if (encoding.startsWith("UTF")) {
                assertThat(TextFiles.decode(("\uFEFF" + text).getBytes(charset)))
                        .isEqualTo(text);
            }
        }
    }

    @Test
    void aStrayByteSpoilsOneLetterOnly() {
        byte[] content = "Базис?".getBytes(StandardCharsets.UTF_8);
        content[content.length - 1] = (byte) 0xEB;
        assertThat(TextFiles.decode(content)).isEqualTo("Базис\uFFFD");
    }

    @Test
    void accentsInsideLatinWordsAreNotCyrillic() {
        String text = "Étudiant Zéro;½";
        assertThat(TextFiles.decode(text.getBytes(Charset.forName("windows-1252"))))
                .isEqualTo(text);
    }

    /** A slash stands for the end of a line. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1,2,3/4,5,6                          | ,    | 4
            1,5;2,5;3,5/4,5;5,5;6,5              | ;    | 4,5
            Group 1, autumn/x;1,5/2,5;3          | ;    | 2,5
            a\t1,5;/4,5\t2                       | '\t' | 4,5
            x1=2; x2=6,,/1,2,3                   | ,    | 1
            "a;b","c;/d;"/"e;""f\""",2           | ,    | e;"f"
            id,groups/1,a;b/2,a;c                | ,    | 2
            sep=;/1,5,2;3                        | ;    | 1,5,2
            one column/"never closed             | ,    | never closed
            5" wide;1/6" wide;2                  | ;    | 6" wide
            """)
    void theSeparatorIsTold(String text, char separator, String lastRowsFirstField) {
        Csv csv = Csv.parse(text.replace("/", "\r\n"));
        assertThat(csv.separator()).isEqualTo(separator);
        assertThat(csv.rows().get(csv.rows().size() - 1)).first().isEqualTo(lastRowsFirstField);
    }

    @Test
    void rowsHaveTheNumbersThatASpreadsheetShows() {
        assertThat(Csv.parse("sep=,\n a ,\"b\nc\"\n\n,\n").rows())
                .containsExactly(List.of(" a ", "b\nc"), List.of(""), List.of("", ""));
    }
}
