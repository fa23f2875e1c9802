package org.lpgrade.exercise.simplex.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lpgrade.grading.Sheets.FIRST;
import static org.lpgrade.grading.Sheets.with;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.lpgrade.samples.Book;

class RolesTest {
    @Test
    void costsRatiosAndTheZRowAreToldFromVariablesAndEstimates() {
        assertThat(roles("""
|cj||2|7|0|0
Basis|cB|b|x1|x2|x3|x4|θ
x3|0|14|-2|3|1|0|14/3
x4|0|8|1|1|0|1|8
zj||0|0|0|0|0
zj-cj|||-2|-7|0|0
""")).containsExactly("D=x1 E=x2 F=x3 G=x4 C=b / 3=x3 4=x4 5=Z 6=ESTIMATES");
    }

    @Test
    void numbersAloneGiveShuffledRowsAndColumnsTheirRoles() {
        assertThat(roles("0|-7|0|-2|0\n8|1|1|1|0\n14|3|0|-2|1"))
                .containsExactly("B=x2 C=x4 D=x1 E=x3 A=b / 2=x4 3=x3 1=ESTIMATES");
    }

    @Test
    void ratiosAreNotTheRightHandSideEvenWhenThatIsWrong() {
        // With a pivot column of ones, the ratios are the very numbers that b should be.
        assertThat(roles(FIRST + """

Basis|x1|x2|x3|x4|b|ratio
x2|-2/3|1|1/3|0|14|14/3
x4|5/3|0|-1/3|1|-6|10/3
F|-20/3|0|7/3|0|98
""")).last().isEqualTo("B=x1 C=x2 D=x3 E=x4 F=b / 7=x2 8=x4 9=ESTIMATES");
    }

    @Test
    void wrongEstimatesAreStillTheEstimatesAndNotTheCostsAbove() {
        assertThat(roles("|2|7|0|0\n" + with(FIRST, "F     | -2 | -7", "Δ | -2 | -6")))
                .containsExactly("B=x1 C=x2 D=x3 E=x4 F=b / 3=x3 4=x4 5=ESTIMATES");
    }

    @Test
    void aRowOfZWithASlipIsNotLeftOut() {
        assertThat(roles("""
|x1|x2|x3|x4|b
x3|-2|3|1|0|14
x4|1|1|0|1|8
Zj|0|4|0|0|0
Cj-Zj|2|7|0|0
""")).containsExactly("B=x1 C=x2 D=x3 E=x4 F=b / 2=x3 3=x4 4=Z 5=ESTIMATES");
    }

    @Test
    void eachTableHasRolesOfItsOwn() {
        assertThat(roles("""
Basis|z|x1|x2|x3|x4|b
x3|0|-2|3|1|0|14
x4|0|1|1|0|1|8
F|1|-2|-7|0|0|0

Basis|b||x1|x3
F|98/3||-20/3|7/3
x4|10/3||5/3|-1/3
x2|14/3||-2/3|1/3

Basis|b||x4|x3
F|46||4|1
x1|2||3/5|-1/5
x2|6||2/5|1/5
"""))
                .containsExactly(
                        "C=x1 D=x2 E=x3 F=x4 G=b / 2=x3 3=x4 4=ESTIMATES",
                        "D=x1 E=x3 B=b / 8=x4 9=x2 7=ESTIMATES",
                        "D=x4 E=x3 B=b / 13=x1 14=x2 12=ESTIMATES");
    }

    @Test
    void spareRowsAndColumnsOfAFrameHaveNoRole() {
        assertThat(roles("""
|x1|x2|x3|s1|s2|s3|b
s1|-2|3|0|1|0|0|14
s2|1|1|0|0|1|0|8
s3|0|0|0|0|0|1|0
Zj|0|0|0|0|0|0|0
                Zj-Cj|-2|-7|0|0|0|0|0
                """)).containsExactly("B=x1 C=x2 E=x3 F=x4 H=b / 2=x3 3=x4 5=Z 6=ESTIMATES");
    }

    private static List<String> roles(String sheet) {
        return Readings.roles(
                Readings.of(Book.of(sheet), Readings.EXAMPLE).get(0).get(0));
    }
}
