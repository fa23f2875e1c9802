package org.lpgrade.input.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lpgrade.input.file.RawFiles.xlsx;
import static org.lpgrade.input.file.Reading.cells;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormulasTest {
    private static final String NUMBERS =
            "<row r='2'><c><v>1</v></c><c><v>2</v></c></row><row r='3'><c><v>3</v></c><c><v>4</v></c></row>";

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            B3-A3*B2/A2                        | -2
            SUMPRODUCT($A2:$A3,B2:B3)-Work!A2  | 13
            MIN(B:B)                           | 2
            ROUND(A2/A3,2)                     | 0.33
            IF(A2>0,B2/A2,"-")                 | 2
            IF(A2>1,"","x*")&A3                | 'x*3'
            IFERROR(A2/0,"-")                  | '-'
            INDEX(A2:B3,MATCH(3,A2:A3,0),2)    | 4
            OFFSET(A2,1,1)                     | 4
            A2>B2                              | 'FALSE'
            A2/C9                              | #DIV/0!
            A1+1                               | ?
            [1]Work!A2                         | ?
            Elsewhere!A2                       | ?
            pivot*2                            | ?
            _xlfn.LET(a,1,a)                   | ?
            WEBSERVICE("a")                    | ?
            RAND()                             | ?
            1+*                                | ?
            REPT("x",2000000000)               | ?
            ROUND(A2/3,99999999)               | ?
            SUMPRODUCT(B2:B999999*C2:XFD2)     | ?
            SUMPRODUCT(OFFSET(B2,0,0,999999,9999)*2) | ?
            """)
    void aFormulaWithNoResultIsEvaluatedIfItSafelyCanBe(String formula, String result) {
        byte[] file = xlsx("<row>" + formula(formula) + "</row>" + NUMBERS).zip();
        assertThat(cells(file)).first().isEqualTo("A1 " + result);
    }

    @Test
    void aStoredResultIsTrustedEvenWhenItIsZero() {
        String stored = "<row><c><f>1+1</f><v>5</v></c><c><f>1+1</f><v>0</v></c>" + formula("A1+1") + "</row>";
        assertThat(cells(xlsx(stored).zip())).containsExactly("A1 5", "B1 0", "C1 6");
    }

    @Test
    void nothingButZerosMeansThatTheWriterDidNotCalculate() {
        String zeros =
                "<row><c><f>B1*2</f><v>0</v></c><c t='str'><f>1/4</f><v>0</v></c><c><f>NOPE()</f><v>0</v></c></row>";
        assertThat(cells(xlsx(zeros).zip())).containsExactly("A1 0.5", "B1 0.25", "C1 ?");
    }

    @Test
    void anArrayFormulaFillsItsRange() {
        String inverse = "<row r='5'><c><f t='array' ref='A5:B6'>MINVERSE(A2:B3)</f><v>0</v></c><c><v>0</v></c></row>";
        assertThat(cells(xlsx(NUMBERS + inverse).zip())).endsWith("A5 -2", "B5 1", "A6 1.5", "B6 -0.5");
    }

    @Test
    void whatUsesACircleOrAFailureIsUncalculatedToo() {
        String row = formula("B1") + formula("A1+1") + formula("IFERROR(D1,0)") + formula("NOPE()") + formula("2");
        assertThat(cells(xlsx("<row>" + row + "</row>").zip())).containsExactly("A1 ?", "B1 ?", "C1 ?", "D1 ?", "E1 2");
    }

    @Test
    void aLongChainNeedsNoStack() {
        List<String> cells = column(20_000, row -> "A" + (row + 1) + "+1");
        assertThat(cells).first().isEqualTo("A1 20000");
    }

    @Test
    void textThatDoublesAndBracketsThatNestDoNoHarm() {
        assertThat(column(60, row -> row == 1 ? "\"ab\"" : "A" + (row - 1) + "&A" + (row - 1)))
                .hasSize(60)
                .allMatch(cell -> cell.length() < 1000);
        assertThat(column(1, row -> "1+".repeat(499) + "1")).containsExactly("A1 500");
        assertThat(column(1, row -> "(".repeat(9999) + "1" + ")".repeat(9999))).containsExactly("A1 ?");
    }

    @Test
    void aLookUpTakesAsterisksLiterally() {
        String row = formula("MATCH(\"" + "*a".repeat(40) + "b\",B1:B1,0)") + formula("\"" + "a".repeat(200) + "\"");
        assertThat(cells(xlsx("<row>" + row + "</row>").zip())).first().isEqualTo("A1 #N/A");
    }

    private static List<String> column(int rows, IntFunction<String> formulaOfRow) {
        return cells(xlsx(IntStream.rangeClosed(1, rows)
                        .mapToObj(row -> "<row>" + formula(formulaOfRow.apply(row)) + "</row>")
                        .collect(Collectors.joining()))
                .zip());
    }

    private static String formula(String text) {
        return "<c><f><![CDATA[" + text + "]]></f><v/></c>";
    }
}
