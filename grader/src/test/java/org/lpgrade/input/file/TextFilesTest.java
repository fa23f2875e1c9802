package org.lpgrade.input.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lpgrade.input.UnreadableException;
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

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            GBK            | 姓名,学号 学生甲,1 学生乙,2
            GBK            | 基,b,x1,θ x3,14 检验数,0 x1+x2≤8
            GBK            | 学生一
            Shift_JIS      | 基底,b,x1
            Shift_JIS      | シンプレックス表,x1≦8
            windows-31j    | 氏名,学生①,学生②,学生番号
            x-windows-949  | 이름,학번 학생 일,1 학생 이,2
            x-windows-949  | 기저,b,x1 비율 목적함수 x1≤8
            GBK            | Базис,b,x1 Оценки,0
            windows-31j    | Базис,b,x1 Оценки,0
            Big5           | 姓名,學號 學生甲,1 學生乙,2
            EUC-JP         | 氏名 シンプレックス表
            IBM866         | Базис;Оценки
            KOI8-R         | ФИО;Студент Первый;Студент Второй
            windows-1251   | ПЕРВЫЙ;ВТОРОЙ
            windows-1251   | СтудентПервый;СтудентВторой
            windows-1251   | №;«Базис»;Студентка Їжак — так…
            windows-1251   | БП;сБ;х1;хБ
            windows-1251   | Базис;сБ;2·х1
            windows-1252   | x1;½;¾
            windows-1252   | Größe;“Étudiant’s”;ação
            """)
    void aCodePageIsToldByItsWords(String encoding, String text) {
        assertThat(TextFiles.read(text.getBytes(Charset.forName(encoding)))).isEqualTo(text);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"GBK | x1+x2≤8,1", "x-windows-949 | x1+x2≤8,1", "Shift_JIS | x1≦8,1", "x-windows-949 | 기저,b"})
    void tooFewLettersToTellAreRefusedAndNotGuessed(String encoding, String text) {
        assertThatThrownBy(() -> Workbooks.read(text.getBytes(Charset.forName(encoding))))
                .isInstanceOfSatisfying(
                        UnreadableException.class,
                        refusal -> assertThat(refusal.trouble().code()).isEqualTo("encoding"));
    }

    /** The rows are the code page's commonest letters. */
    @ParameterizedTest
    @CsvSource({"GBK, 0xB0, 0xD6", "x-windows-949, 0xB0, 0xC8", "windows-31j, 0x89, 0x97"})
    void aListOfNamesIsReadRightlyOrRefused(String encoding, int firstRow, int lastRow) {
        Random random = new Random(1);
        int read = 0;
        for (int list = 0; list < 300; list++) {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            for (int letter = 0; letter < 30; letter++) {
                bytes.write(random.nextInt(firstRow, lastRow + 1));
                bytes.write(random.nextInt(0xA1, 0xFD));
                bytes.writeBytes((letter % 3 == 2 ? ",1\n" : "").getBytes(StandardCharsets.US_ASCII));
            }
            try {
                assertThat(TextFiles.read(bytes.toByteArray())).isEqualTo(bytes.toString(Charset.forName(encoding)));
                read++;
            } catch (UnreadableException refused) {
                assertThat(refused.trouble().code()).isEqualTo("encoding");
            }
        }
        assertThat(read).isGreaterThan(280);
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
