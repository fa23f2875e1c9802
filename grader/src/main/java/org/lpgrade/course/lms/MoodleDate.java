package org.lpgrade.course.lms;

import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Moodle writes a worksheet's dates in the teacher's language, but reads them back only in English or in figures. A
 * date that it cannot read counts as long past, and the row is skipped as stale.
 */
final class MoodleDate {
    /** Such as "пятница, 18 декабря 2026, 14:05", or "18 Декабрь 2026 г., 14:05" from other language packs. */
    private static final Pattern IN_WORDS = Pattern.compile("\\D*(?<day>\\d{1,2}) (?<month>\\p{L}+)\\.? (?<year>\\d{4})"
            + "\\D+(?<hour>\\d{1,2}):(?<minute>\\d\\d)(?: ?(?<half>[ap])m)?");

    private static final List<String> MONTHS = List.of(
            "(янв|jan).*",
            "(фев|feb).*",
            "(мар|mar).*",
            "(апр|apr).*",
            "ма[йяе]|may",
            "(июн|jun).*",
            "(июл|jul).*",
            "(авг|aug).*",
            "(сен|sep).*",
            "(окт|oct).*",
            "(ноя|nov).*",
            "(дек|dec).*");

    private static final DateTimeFormatter IN_FIGURES = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm", Locale.ROOT);

    private MoodleDate() {}

    /** English, figures, and the dash that stands for no date. */
    static boolean isReadable(String date) {
        return date.chars().allMatch(letter -> letter < 0x80);
    }

    /** The same moment as 2026-12-18 14:05; empty when the text is no date that we know. */
    static Optional<String> inFigures(String date) {
        Matcher parts = IN_WORDS.matcher(date.toLowerCase(Locale.ROOT));
        if (!parts.matches()) {
            return Optional.empty();
        }
        int month = 1
                + IntStream.range(0, MONTHS.size())
                        .filter(index -> parts.group("month").matches(MONTHS.get(index)))
                        .findFirst()
                        .orElse(-1);
        int hour = Integer.parseInt(parts.group("hour"));
        if (parts.group("half") != null) {
            hour = hour % 12 + (parts.group("half").equals("p") ? 12 : 0);
        }
        try {
            return Optional.of(IN_FIGURES.format(LocalDateTime.of(
                    Integer.parseInt(parts.group("year")),
                    month,
                    Integer.parseInt(parts.group("day")),
                    hour,
                    Integer.parseInt(parts.group("minute")))));
        } catch (DateTimeException noSuchDay) {
            return Optional.empty();
        }
    }
}
