package org.lpgrade.input.ods;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class OpenFormulaTest {
    @Test
    void odsFormulasAreToldInExcelsNotation() {
        assertThat(OpenFormula.toExcel("of:=IF([$'It''s'.$A$1:.B2]>[Data.C3];\"[.A1];\";[.D4])"))
                .isEqualTo("IF('It''s'!$A$1:B2>Data!C3,\"[.A1];\",D4)");
    }
}
