package org.lpgrade.render.latex;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class LatexTextTest {
    @Test
    void escapesWhatLatexWouldObey() {
        assertThat(LatexText.escape("\\a{$&#%_}\n\nα é漢"))
                .isEqualTo("\\textbackslash{}a\\{\\$\\&\\#\\%\\_\\} \\ensuremath{\\alpha} é{[}U+6F22{]}");
    }
}
