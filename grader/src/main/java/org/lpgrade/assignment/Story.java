package org.lpgrade.assignment;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lpgrade.lp.Constraint;
import org.lpgrade.lp.LinearProgram;
import org.lpgrade.math.Rational;

/**
 * A problem in words.
 *
 * @param text plain, but {@code {c1}}, {@code {b2}} and {@code {a2,1}} stand for numbers of the model, so that a variant
 *     can tell the same story with its own numbers
 * @param showsModel false when the student must build the model
 */
public record Story(String text, boolean showsModel) {
    private static final Pattern REFERENCE =
            Pattern.compile("\\{(?:c(\\d{1,3})|b(\\d{1,3})|a(\\d{1,3}), ?(\\d{1,3})|a(\\d)(\\d))}");
    private static final Pattern NUMBER = Pattern.compile("(?<![\\p{L}\\d_])\\d");
    private static final int MOST_DECIMALS = 6;

    /**
     * A number of the model. Row 0 holds the costs and column 0 the right-hand sides; constraints and variables count
     * from 1.
     */
    public record Reference(int row, int column) {
        /** Empty for an index of 0. */
        private static Optional<Reference> of(MatchResult found) {
            List<Integer> indices = IntStream.rangeClosed(1, found.groupCount())
                    .mapToObj(found::group)
                    .filter(Objects::nonNull)
                    .map(Integer::valueOf)
                    .toList();
            if (indices.contains(0)) {
                return Optional.empty();
            }
            return Optional.of(
                    switch (found.group().charAt(1)) {
                        case 'c' -> new Reference(0, indices.get(0));
                        case 'b' -> new Reference(indices.get(0), 0);
                        default -> new Reference(indices.get(0), indices.get(1));
                    });
        }

        private Optional<Rational> in(LinearProgram program) {
            if (row > program.constraints().size()
                    || column > program.variables().size()) {
                return Optional.empty();
            }
            if (row == 0) {
                return Optional.of(program.costs().get(column - 1));
            }
            Constraint constraint = program.constraints().get(row - 1);
            return Optional.of(
                    column == 0 ? constraint.rhs() : constraint.coefficients().get(column - 1));
        }
    }

    /** A paragraph for each line that is not blank. The model's numbers come without their signs, which words give. */
    public List<String> paragraphs(LinearProgram program, Language language) {
        return REFERENCE
                .matcher(text)
                .replaceAll(
                        found -> written(number(found, program).orElseThrow().abs(), language))
                .lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty())
                .toList();
    }

    /** The references, as typed, to numbers that the model does not have. */
    public List<String> strayReferences(LinearProgram program) {
        return REFERENCE
                .matcher(text)
                .results()
                .filter(found -> number(found, program).isEmpty())
                .map(MatchResult::group)
                .distinct()
                .toList();
    }

    public Set<Reference> references() {
        return REFERENCE
                .matcher(text)
                .results()
                .flatMap(found -> Reference.of(found).stream())
                .collect(Collectors.toUnmodifiableSet());
    }

    /** Whether it has no reference and yet must give the model's numbers, so that any change would make it untrue. */
    public boolean fixesModel() {
        return references().isEmpty() && (!showsModel || NUMBER.matcher(text).find());
    }

    private static Optional<Rational> number(MatchResult found, LinearProgram program) {
        return Reference.of(found).flatMap(reference -> reference.in(program));
    }

    /** As prose has it: 0.25, or 0,25 in Russian, but 1/3. */
    private static String written(Rational number, Language language) {
        BigDecimal decimal = number.toDecimal(MOST_DECIMALS);
        return Rational.of(decimal).equals(number)
                ? decimal.toPlainString().replace('.', language == Language.RU ? ',' : '.')
                : number.toString();
    }
}
