package org.lpgrade.math;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;

class RationalTest {
    @Test
    void ordersNegativeFractions() {
        assertThat(Rational.of(-1, 2)).isLessThan(Rational.of(-1, 3));
        assertThat(Rational.of(1, -2)).isLessThan(Rational.of(-1, 3)).isEqualTo(Rational.of(-2, 4));
    }

    @Test
    void smallAndBigTermsGiveTheLibrarysResults() {
        Random random = new Random(1);
        long[] edges = {1, 2, 46_341, Integer.MAX_VALUE, 1L << 31, 1L << 32, 3_037_000_500L, Long.MAX_VALUE};
        Supplier<Long> term =
                () -> (edges[random.nextInt(edges.length)] - random.nextInt(3)) * (random.nextBoolean() ? 1 : -1);
        for (int k = 0; k < 20_000; k++) {
            long[] terms = Stream.generate(term)
                    .filter(value -> value != 0)
                    .limit(4)
                    .mapToLong(Long::longValue)
                    .toArray();
            Rational a = Rational.of(terms[0], terms[1]);
            Rational b = Rational.of(terms[2], terms[3]);
            BigFraction x = BigFraction.of(terms[0], terms[1]);
            BigFraction y = BigFraction.of(terms[2], terms[3]);
            assertThat(List.of(a.plus(b), a.minus(b), a.times(b), a.over(b)))
                    .isEqualTo(Stream.of(x.add(y), x.subtract(y), x.multiply(y), x.divide(y))
                            .map(exact -> Rational.of(exact.getNumerator(), exact.getDenominator()))
                            .toList());
            assertThat(Integer.signum(a.compareTo(b))).isEqualTo(x.subtract(y).signum());
            assertThat(a.times(b).over(b)).isEqualTo(a).hasSameHashCodeAs(a);
        }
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
