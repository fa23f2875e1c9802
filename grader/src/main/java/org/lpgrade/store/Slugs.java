package org.lpgrade.store;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.lpgrade.course.intake.UniqueNames;
import org.lpgrade.course.roster.Student;

/**
 * Names for the files that we write about students: lower-case ASCII letters, digits and hyphens, which every file
 * system and locale takes, and which cannot lead anywhere else.
 */
public final class Slugs {
    /** For the letters from а to я; ё and й lose their marks first. */
    private static final List<String> LATIN =
            List.of("a b v g d e zh z i i k l m n o p r s t u f kh ts ch sh shch  y  e iu ia".split(" ", -1));

    private static final Pattern MARKS = Pattern.compile("\\p{M}");
    private static final Pattern UNSAFE = Pattern.compile("[^a-z0-9]+");
    private static final Pattern END_HYPHENS = Pattern.compile("^-|-$");
    private static final Pattern WINDOWS_DEVICE = Pattern.compile("con|prn|aux|nul|(com|lpt)\\d");
    private static final int LONGEST = 60;

    private Slugs() {}

    /** By student id, all different. */
    public static Map<String, String> of(List<Student> students) {
        UniqueNames taken = new UniqueNames((slug, number) -> slug + "-" + number);
        Map<String, String> slugs = new HashMap<>();
        for (Student student : students) {
            String id = of(student.id());
            String name = of(student.name());
            slugs.put(student.id(), taken.claim(id.contains(name) ? id : of(name + "-" + id)));
        }
        return slugs;
    }

    public static String of(String text) {
        StringBuilder latin = new StringBuilder();
        MARKS.matcher(Normalizer.normalize(text.toLowerCase(Locale.ROOT), Normalizer.Form.NFD))
                .replaceAll("")
                .chars()
                .forEach(letter -> latin.append(
                        'а' <= letter && letter <= 'я' ? LATIN.get(letter - 'а') : Character.toString(letter)));
        String safe = UNSAFE.matcher(latin).replaceAll("-");
        String slug = END_HYPHENS
                .matcher(safe.substring(0, Math.min(safe.length(), LONGEST)))
                .replaceAll("");
        return slug.isEmpty() ? "student" : WINDOWS_DEVICE.matcher(slug).matches() ? "student-" + slug : slug;
    }
}
