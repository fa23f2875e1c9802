package org.lpgrade.assignment.yaml;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.lpgrade.assignment.syntax.AssignmentLimits;
import org.lpgrade.assignment.syntax.Linear;
import org.lpgrade.assignment.syntax.LinearParser;
import org.lpgrade.assignment.syntax.StatementParser;
import org.lpgrade.assignment.syntax.SyntaxException;
import org.lpgrade.assignment.syntax.TypedStatement;
import org.lpgrade.assignment.syntax.TypedStatement.Comparison;
import org.lpgrade.assignment.syntax.TypedStatement.Free;
import org.lpgrade.assignment.syntax.TypedStatement.Objective;
import org.lpgrade.assignment.syntax.VariableNames;
import org.lpgrade.assignment.yaml.Node.Scalar;
import org.lpgrade.lp.Constraint;
import org.lpgrade.lp.LinearProgram;
import org.lpgrade.lp.Relation;
import org.lpgrade.lp.Sense;

/** Reads one problem's objective, {@code subject_to}, {@code free} and {@code nonpositive}. */
final class ProgramReader {
    private final Fields fields;
    private final Mistakes mistakes;
    private final SortedSet<String> variables = new TreeSet<>(VariableNames.ORDER);
    private final Map<String, String> spellings = new HashMap<>();
    private final List<Linear> objectives = new ArrayList<>();
    private final List<Comparison> rows = new ArrayList<>();
    private final List<Scalar> nonNegative = new ArrayList<>();
    private final List<Scalar> free = new ArrayList<>();
    private final List<Scalar> nonPositive = new ArrayList<>();

    private ProgramReader(Fields fields, Mistakes mistakes) {
        this.fields = fields;
        this.mistakes = mistakes;
    }

    /** Empty when the program has a mistake. */
    static Optional<LinearProgram> read(Fields fields, Mistakes mistakes) {
        return new ProgramReader(fields, mistakes).program();
    }

    private Optional<LinearProgram> program() {
        int before = mistakes.count();
        Sense sense = fields.has("maximize") ? Sense.MAXIMIZE : Sense.MINIMIZE;
        readObjective(sense);
        fields.require("subject_to");
        fields.lines("subject_to").forEach(line -> attempt(line, this::readConditions));
        fields.lines("free").forEach(line -> attempt(line, listed -> free.addAll(names(listed, "free"))));
        fields.lines("nonpositive")
                .forEach(line -> attempt(line, listed -> nonPositive.addAll(names(listed, "nonpositive"))));
        if (mistakes.count() > before || objectives.isEmpty() || !fields.has("subject_to")) {
            return Optional.empty();
        }
        Set<String> freeNames = allMeant(free);
        Set<String> nonPositiveNames = allMeant(nonPositive);
        checkSigns(freeNames, nonPositiveNames);
        // Of a variable that is listed as non-positive, x <= 0 only repeats its sign. Of any other it is a constraint.
        rows.removeIf(
                row -> row.signedVariable().filter(nonPositiveNames::contains).isPresent());
        checkSize();
        List<String> names = List.copyOf(variables);
        if (mistakes.count() > before) {
            return Optional.empty();
        }
        List<Constraint> constraints = rows.stream()
                .map(row -> new Constraint(row.left().coefficients(names), row.relation(), row.rhs()))
                .toList();
        Linear objective = objectives.get(0);
        return Optional.of(new LinearProgram(
                sense,
                names,
                objective.coefficients(names),
                constraints,
                indices(freeNames, names),
                indices(nonPositiveNames, names),
                objective.constant()));
    }

    private static Set<Integer> indices(Set<String> some, List<String> all) {
        return some.stream().map(all::indexOf).collect(Collectors.toSet());
    }

    private void readObjective(Sense sense) {
        String key = sense == Sense.MAXIMIZE ? "maximize" : "minimize";
        fields.requireEither("maximize", "minimize");
        if (fields.has("maximize") && fields.has("minimize")) {
            fields.mistake("minimize", "both-senses", Map.of());
        }
        fields.text(key)
                .ifPresent(text -> attempt(new Scalar(fields.at(key), text), line -> {
                    Objective objective = StatementParser.objective(line.text());
                    if (objective.sense() != null && objective.sense() != sense) {
                        throw new SyntaxException("other-sense", Map.of("key", key));
                    }
                    if (objective.function().isConstant()) {
                        throw new SyntaxException("constant-objective");
                    }
                    declare(objective.function());
                    objectives.add(objective.function());
                }));
    }

    private void readConditions(Scalar line) {
        for (TypedStatement statement : StatementParser.conditions(line.text())) {
            if (statement instanceof Free named) {
                free.add(new Scalar(line.at(), named.variable()));
            } else if (statement instanceof Comparison row) {
                if (row.relation() == Relation.AT_LEAST && row.signedVariable().isPresent()) {
                    nonNegative.add(new Scalar(line.at(), row.signedVariable().get()));
                } else {
                    declare(row.left());
                    rows.add(row);
                }
            }
        }
    }

    private static List<Scalar> names(Scalar line, String key) {
        List<Scalar> names = new ArrayList<>();
        for (String name : line.text().strip().split("[,; ]+", -1)) {
            Linear variable = LinearParser.expression(name);
            if (variable.terms().size() != 1) {
                throw new SyntaxException("not-variables", Map.of("key", key));
            }
            variable.terms().keySet().forEach(known -> names.add(new Scalar(line.at(), known)));
        }
        return names;
    }

    private void attempt(Scalar line, Consumer<Scalar> reading) {
        try {
            reading.accept(line);
        } catch (SyntaxException e) {
            mistakes.add(line.at(), "in-line", Map.of("text", Mistakes.quote(line.text()), "reason", e.reason()));
        }
    }

    private void declare(Linear sum) {
        for (String name : sum.terms().keySet()) {
            if (name.equals("M")) {
                throw new SyntaxException("named-m");
            }
            String earlier = spellings.putIfAbsent(name.toLowerCase(Locale.ROOT), name);
            if (earlier != null && !earlier.equals(name)) {
                throw new SyntaxException("letter-case", Map.of("name", name, "earlier", earlier));
            }
            variables.add(name);
        }
    }

    private void checkSize() {
        if (rows.isEmpty()) {
            fields.mistake("subject_to", "no-constraint", Map.of());
        }
        if (rows.size() > AssignmentLimits.CONSTRAINTS || variables.size() > AssignmentLimits.VARIABLES) {
            fields.mistake(
                    "subject_to",
                    "large-problem",
                    Map.of(
                            "variables",
                            variables.size(),
                            "constraints",
                            rows.size(),
                            "mostVariables",
                            AssignmentLimits.VARIABLES,
                            "mostConstraints",
                            AssignmentLimits.CONSTRAINTS));
        }
    }

    private void checkSigns(Set<String> freeNames, Set<String> nonPositiveNames) {
        for (Scalar condition : nonNegative) {
            for (String name : meant(condition)) {
                if (freeNames.contains(name) || nonPositiveNames.contains(name)) {
                    mistakes.add(
                            condition.at(),
                            freeNames.contains(name) ? "free-and-signed" : "both-signs",
                            Map.of("name", name));
                }
            }
        }
        variables.stream()
                .filter(name -> freeNames.contains(name) && nonPositiveNames.contains(name))
                .forEach(name -> fields.mistake("nonpositive", "free-and-nonpositive", Map.of("name", name)));
    }

    private Set<String> allMeant(List<Scalar> names) {
        return names.stream().flatMap(name -> meant(name).stream()).collect(Collectors.toSet());
    }

    private List<String> meant(Scalar name) {
        List<String> meant = VariableNames.meantBy(name.text(), variables);
        if (meant.isEmpty()) {
            mistakes.add(name.at(), "unknown-variable", Map.of("name", name.text()));
        }
        return meant;
    }
}
