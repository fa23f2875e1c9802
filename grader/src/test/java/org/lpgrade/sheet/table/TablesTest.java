package org.lpgrade.sheet.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lpgrade.common.Lists;
import org.lpgrade.math.Rational;
import org.lpgrade.samples.Book;
import org.lpgrade.sheet.Page;

class TablesTest {
    @Test
    void aHeaderOrAWideGapPartsTables() {
        assertThat(ranges("""
x1|x2|b
1|2|3||||||7|8
4|5|6||||||9|1
x1|x2|b
2|3|4
5|6|7
""")).containsExactly("A2:C3", "I2:J3", "A5:C6");
    }

    @Test
    void emptyRowsAndColumnsStayWithinATable() {
        Table table = tables("1||2|3\n\n4||5|6\n\n7||8|9").get(0);
        assertThat(table.range()).hasToString("A1:D5");
        assertThat(table.height()).isEqualTo(3);
        assertThat(table.columns()).containsExactly(0, 2, 3);
    }

    @Test
    void aRowThatSpansTwoTablesJoinsThem() {
        assertThat(ranges("1|2||||||7|8\n1|2|3|4|5|6|7|8|9")).containsExactly("A1:I2");
    }

    @Test
    void aLoneNumberAndWordsAreNoTable() {
        assertThat(ranges("Homework|3\n\n\n\nmax|2x1 + 7x2")).isEmpty();
    }

    @Test
    void touchingTableauxGiveOverlappingCandidates() {
        Table table = tables("1|2\n3|4\n5|6\n7|8").get(0);
        assertThat(table.slices(2, 1))
                .map(slice -> slice.range().toString())
                .containsExactly("A1:B2", "A2:B3", "A3:B4");
        assertThat(table.slices(2, 2)).map(slice -> slice.range().toString()).containsExactly("A1:B3", "A2:B4");
    }

    @Test
    void aRowsSignatureHasItsNumbersEvenRoundedOrNegated() {
        long row = tables("-4.67|12|0|1").get(0).signature(0);
        assertThat(Signature.missing(Signature.of(List.of(Rational.of(14, 3), Rational.of(12))), row))
                .isZero();
        assertThat(Signature.missing(Signature.of(List.of(Rational.of(14, 3), Rational.of(7))), row))
                .isOne();
    }

    @ParameterizedTest
    @CsvSource({
        "Zj - Cj, Z_MINUS_C",
        "cj−zj, C_MINUS_Z",
        "m+3, OBJECTIVE",
        "Δ2, ESTIMATE_NAME",
        "θ, RATIOS",
        "Razón, RATIOS",
        "Симплексные отношения, RATIOS",
        "B^-1 =, MATRIX",
        "Cj, COSTS",
        "<=, RELATION",
        "x3, OTHER",
        "F, OTHER"
    })
    void aHeadingSaysWhatItHeads(String text, Heading heading) {
        assertThat(Heading.of(text)).isEqualTo(heading);
    }

    private static List<String> ranges(String sheet) {
        return Lists.map(tables(sheet), table -> table.range().toString());
    }

    private static List<Table> tables(String sheet) {
        List<Page> pages = Book.of(sheet).pages();
        return new Tables(pages).on(pages.get(0));
    }
}
