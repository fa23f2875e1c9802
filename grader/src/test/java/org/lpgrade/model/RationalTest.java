package org.lpgrade.model;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class RationalTest {
    @Test
    void ordersNegativeFractions() {
        assertThat(Rational.of(-1, 2)).isLessThan(Rational.of(-1, 3));
        assertThat(Rational.of(1, -2)).isLessThan(Rational.of(-1, 3)).isEqualTo(Rational.of(-2, 4));
    }

    @Test
    void printsTheSignInFront() {
        assertThat(Rational.of(3).over(Rational.of(-6))).hasToString("-1/2");
        assertThat(Rational.parse("-0.250")).hasToString("-1/4");
        assertThat(Rational.of(100).toDecimal(2)).hasToString("100");
    }

    @Test
    void theMultipleOfMOutweighsAnyConstant() {
        MValue small = new MValue(Rational.of(-3, 2), Rational.of(-11, 2));
        assertThat(small).hasToString("-3/2M-11/2").isLessThan(MValue.of(Rational.of(-1_000_000)));
        assertThat(MValue.M.negate()).hasToString("-M");
        assertThat(MValue.M.times(3).plus(MValue.ONE)).hasToString("3M+1");
    }
}
