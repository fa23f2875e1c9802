package org.lpgrade.render;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TypesetTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            -3/2M-11/2        | −{3/2}M−{11/2}
            (1/2, -3)         | ({1/2}, −3)
            x12 <= 4          | x_12 ≤ 4
            x2+ - x2-         | x_2^+ − x_2^−
            x1+x2>=0          | x_1+x_2≥0
            Δ0 = c_B·b        | Δ_0 = c_B·b
            F -> max          | F → max
            3 − (2·1)/4 = 5/2. | 3 − (2·1)/4 = {5/2}.
            нужно «-1/3»      | нужно «−{1/3}»
            """)
    void setsMathematics(String typed, String expected) {
        Element body = Jsoup.parseBodyFragment(Typeset.html(typed)).body();
        body.select(".frac").prepend("{").append("}");
        body.select("sub").prepend("_");
        body.select("sup").prepend("^");

        assertThat(body.wholeText()).isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "D7",
                "B2:C10",
                "Лист1!D7",
                "homework-1",
                "hw1.xlsx",
                "big-M",
                "1/2/2026",
                "2026-01-02",
                "1.5/2",
                "a cell"
            })
    void leavesOtherTextAlone(String text) {
        assertThat(Typeset.html(text)).isEqualTo(text);
    }

    @Test
    void noTextBecomesMarkup() {
        String[] pieces = {"<", ">", "b", "script", "&", "amp;", "\"", "'", "/", "1", "x", "_", " ", "M", "(", "+", "й"
        };
        Random random = new Random(1);
        for (int n = 0; n < 5000; n++) {
            StringBuilder text = new StringBuilder("!");
            random.ints(8, 0, pieces.length).forEach(k -> text.append(pieces[k]));
            Element body =
                    Jsoup.parseBodyFragment(Typeset.html(text.toString())).body();

            assertThat(body.select("*").stream().map(Element::tagName)).isSubsetOf("body", "span", "var", "sub", "sup");
            assertThat(body.wholeText().replace("_", ""))
                    .isEqualTo(text.toString().replace("_", ""));
        }
    }
}
