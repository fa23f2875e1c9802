package org.lpgrade.app.selfcheck;

import java.util.Collection;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lpgrade.app.selfcheck.Refusal.Reason;
import org.lpgrade.assignment.Assignment;
import org.lpgrade.assignment.Language;
import org.lpgrade.common.BadInputException;
import org.lpgrade.common.Codes;
import org.lpgrade.common.Lists;
import org.lpgrade.render.Wording;
import org.lpgrade.render.html.Templates;

/** The assignments and languages on offer, and how a request's parameters pick among them. */
public final class Catalogue {
    /** A request's {@code assignment}, {@code variant} and {@code lang}. */
    interface Parameters {
        @Nullable
        String get(String name);
    }

    private final Map<String, Offering> offerings = new LinkedHashMap<>();
    private final Map<String, Language> defaults = new LinkedHashMap<>();
    private final Map<Language, Templates> templates = new EnumMap<>(Language.class);

    /** The function gives the wording of an assignment for a student who has not picked a language. */
    public Catalogue(List<Assignment> assignments, Function<Assignment, Wording> wordings) {
        this(Lists.map(assignments, Offering::of), wordings, wordings.apply(assignments.get(0)));
    }

    /** Checks any work against the problems that its own first tableaux pose. */
    public static Catalogue withoutAssignment(Wording wording) {
        return new Catalogue(List.of(Offering.unassigned(wording.language())), none -> wording, wording);
    }

    private Catalogue(List<Offering> all, Function<Assignment, Wording> wordings, Wording first) {
        for (Offering offering : all) {
            Assignment assignment = offering.assignment();
            if (offerings.put(assignment.id(), offering) != null) {
                throw new BadInputException("two assignments have the id " + assignment.id());
            }
            defaults.put(assignment.id(), wordings.apply(assignment).language());
        }
        for (Language language : Language.values()) {
            templates.put(language, new Templates(new Wording(language, first.ownTemplates())));
        }
    }

    Collection<Offering> offerings() {
        return offerings.values();
    }

    /** Never refuses, as a refusal too needs a language. */
    Templates templates(Parameters parameters) {
        Language language = given(parameters, "lang")
                .flatMap(code -> Codes.parse(Language.class, code))
                .or(() -> given(parameters, "assignment").map(defaults::get))
                .orElse(defaults.values().iterator().next());
        return Objects.requireNonNull(templates.get(language));
    }

    /** Empty when there are several assignments and none is named. */
    Optional<StudentChoice> choice(Parameters parameters) {
        Optional<Offering> offering = given(parameters, "assignment")
                .map(this::offering)
                .or(() -> offerings.size() == 1 ? offerings().stream().findFirst() : Optional.empty());
        return offering.map(chosen -> new StudentChoice(
                chosen,
                given(parameters, "variant")
                        .map(text -> variant(chosen.assignment(), text))
                        .orElse(null),
                templates(parameters)));
    }

    StudentChoice requiredChoice(Parameters parameters) {
        return choice(parameters).orElseThrow(() -> new Refusal(Reason.NO_ASSIGNMENT, ids()));
    }

    private Offering offering(String id) {
        Offering offering = offerings.get(id);
        if (offering == null) {
            throw new Refusal(Reason.UNKNOWN_ASSIGNMENT, ids());
        }
        return offering;
    }

    private static Integer variant(Assignment assignment, String text) {
        return assignment.variants().stream()
                .filter(variant -> variant.toString().equals(text))
                .findFirst()
                .orElseThrow(() -> new Refusal(Reason.UNKNOWN_VARIANT));
    }

    private String ids() {
        return String.join(", ", offerings.keySet());
    }

    private static Optional<String> given(Parameters parameters, String name) {
        return Optional.ofNullable(parameters.get(name)).filter(value -> !value.isEmpty());
    }
}
