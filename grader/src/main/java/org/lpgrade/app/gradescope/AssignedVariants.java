package org.lpgrade.app.gradescope;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.lpgrade.common.BadInputException;
import org.lpgrade.course.intake.Lms;
import org.lpgrade.course.roster.Enrolment;
import org.lpgrade.course.roster.Roster;
import org.lpgrade.render.Wording;
import tools.jackson.databind.json.JsonMapper;

/** Each student's variant, by address and by id. Nothing else of the roster goes to Gradescope. */
public final class AssignedVariants {
    /** Its name in the autograder, beside the assignment. */
    public static final String FILE = "variants.json";

    private final Map<String, Integer> byKey = new TreeMap<>();

    private AssignedVariants() {}

    /** Refuses a roster that fixes no variant, or two for one student. */
    public static AssignedVariants of(String fileName, Roster roster, Wording wording) {
        AssignedVariants variants = new AssignedVariants();
        for (Roster.Member member : roster.members()) {
            Integer variant = member.variant();
            if (variant == null) {
                continue;
            }
            for (String key : keys(member, roster)) {
                if (!variant.equals(variants.byKey.computeIfAbsent(Enrolment.idKey(key), absent -> variant))) {
                    throw new BadInputException(wording.text(
                            "gradescope.roster-clash", Map.of("file", fileName, "row", member.row() + 1, "key", key)));
                }
            }
        }
        if (variants.byKey.isEmpty()) {
            throw new BadInputException(wording.text("gradescope.roster-empty", Map.of("file", fileName)));
        }
        return variants;
    }

    /** Those on the roster whose variant cannot be fixed. */
    public static List<String> leftOut(Roster roster) {
        return roster.members().stream()
                .filter(member ->
                        member.variant() == null || keys(member, roster).isEmpty())
                .map(Roster.Member::label)
                .toList();
    }

    public static AssignedVariants read(Path file) {
        AssignedVariants variants = new AssignedVariants();
        JsonMapper.shared().readTree(file).forEachEntry((key, variant) -> variants.byKey.put(key, variant.intValue()));
        return variants;
    }

    public byte[] json() {
        return JsonMapper.shared().writeValueAsBytes(byKey);
    }

    /** The variants of these people, each once; none when the roster knows none of them. */
    List<Integer> of(List<Submitter> submitters) {
        return submitters.stream()
                .flatMap(submitter -> submitter.keys().stream()
                        .map(key -> byKey.get(Enrolment.idKey(key)))
                        .filter(Objects::nonNull)
                        .limit(1))
                .distinct()
                .toList();
    }

    /** Moodle's and Canvas's own numbers mean nothing to Gradescope. */
    private static List<String> keys(Roster.Member member, Roster roster) {
        return Stream.of(member.email(), roster.lms() == Lms.NONE ? member.id() : "")
                .filter(key -> !key.isEmpty())
                .toList();
    }
}
