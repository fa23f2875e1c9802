package org.lpgrade.classroom;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lpgrade.model.Rational;
import org.lpgrade.workbook.Trouble;

/**
 * What an output folder remembers between runs. It holds no results, only where the copies of everyone's files are:
 * each run marks the whole class from those, so all reports always agree with one assignment and one overrides.csv.
 * Paths are relative to the output folder.
 *
 * @param students by id
 * @param overrides for each line of overrides.csv, the {@link Entry#work} that it is about
 * @param written every file of the run, so that the next one can delete those that it does not replace
 */
public record Ledger(
        String assignment,
        Map<String, Entry> students,
        @Nullable Copy roster,
        Map<String, String> overrides,
        List<String> written) {

    /**
     * One student.
     *
     * @param name as the download gave it
     * @param files none for a student who is only on the roster
     * @param score as computed, before any override
     */
    public record Entry(String id, String name, Origin origin, List<Copy> files, Rational score) {
        /** Equal for equal files, whatever they are called. */
        public String work() {
            return files.stream()
                    .map(file -> file.trouble() == null ? file.sha256() : file.name())
                    .sorted()
                    .collect(Collectors.joining(" "));
        }
    }

    /** A file as it was handed in: kept at {@code path}, or with the {@code trouble} that stopped it from loading. */
    public record Copy(
            String name,
            String sha256,
            String path,
            @Nullable Trouble trouble) {}

    public static Ledger empty(String assignment) {
        return new Ledger(assignment, Map.of(), null, Map.of(), List.of());
    }

    /** The work that the last run showed for this student, who may then have been missing, under the roster's id. */
    Optional<String> workOf(Student student) {
        return Stream.concat(
                        Stream.of(student.id()),
                        student.members().stream().map(member -> member.id().isEmpty() ? member.name() : member.id()))
                .map(students::get)
                .filter(Objects::nonNull)
                .findFirst()
                .map(Entry::work);
    }
}
