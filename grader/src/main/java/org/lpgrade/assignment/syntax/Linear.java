package org.lpgrade.assignment.syntax;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.lpgrade.math.Rational;

/**
 * A linear expression.
 *
 * @param terms by variable, in the order typed; a coefficient typed as zero stays, since it names a variable
 */
public record Linear(Map<String, Rational> terms, Rational constant) {
    public Linear {
        terms = Collections.unmodifiableMap(new LinkedHashMap<>(terms));
    }

    static Linear of(Rational constant) {
        return new Linear(Map.of(), constant);
    }

    static Linear of(String variable) {
        return new Linear(Map.of(variable, Rational.ONE), Rational.ZERO);
    }

    public boolean isConstant() {
        return terms.isEmpty();
    }

    public List<Rational> coefficients(List<String> variables) {
        return variables.stream()
                .map(variable -> terms.getOrDefault(variable, Rational.ZERO))
                .toList();
    }

    Linear plus(Linear other) {
        Map<String, Rational> sum = new LinkedHashMap<>(terms);
        other.terms.forEach((variable, coefficient) -> sum.merge(variable, coefficient, Rational::plus));
        return new Linear(sum, constant.plus(other.constant));
    }

    Linear times(Rational factor) {
        Map<String, Rational> product = new LinkedHashMap<>(terms);
        product.replaceAll((variable, coefficient) -> coefficient.times(factor));
        return new Linear(product, constant.times(factor));
    }
}
