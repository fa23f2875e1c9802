package org.lpgrade.store;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.lpgrade.common.BadInputException;
import org.lpgrade.common.Lists;
import org.lpgrade.course.intake.KeptFile;
import org.lpgrade.course.intake.Lms;
import org.lpgrade.course.intake.Origin;
import org.lpgrade.course.intake.Version;
import org.lpgrade.course.intake.Versions;
import org.lpgrade.course.overrides.Subject;
import org.lpgrade.grading.StudentResult;
import org.lpgrade.input.Trouble;
import org.lpgrade.math.Rational;
import org.lpgrade.store.Ledger.Entry;
import tools.jackson.core.JacksonException;

/** Opens a ledger of this release's format or of any earlier one. */
final class LedgerReader {
    private LedgerReader() {}

    /** Messages call the file {@code place}. */
    static Ledger read(String place, byte[] content) {
        try {
            JsonFields root = JsonFields.parse(content);
            int format = root.number("format");
            if (format > LedgerWriter.FORMAT) {
                throw new BadInputException(
                        place + " was written by a newer lpgrade. Update lpgrade, or choose another --out");
            }
            Map<String, Entry> students = new LinkedHashMap<>();
            for (JsonFields student : root.list("students", JsonFields.class)) {
                students.put(student.text("id"), format == 1 ? entryOfFormatOne(student) : entry(student));
            }
            return new Ledger(
                    root.text("assignment"),
                    students,
                    root.has("roster") ? file(root.object("roster")) : null,
                    format == 1 ? Map.of() : root.object("problems").map(String.class),
                    subjects(root.object("overrides"), format),
                    Lists.map(root.list("written", String.class), OutputFolder::ownPath));
        } catch (JacksonException | IllegalArgumentException | ArithmeticException e) {
            throw new BadInputException(
                    place + " is damaged. Delete it, then grade the whole class and any late files again", e);
        }
    }

    private static Entry entry(JsonFields student) {
        List<Version> versions = Lists.map(
                student.list("versions", JsonFields.class),
                version -> new Version(version.number("run"), origin(version), files(version)));
        return new Entry(
                student.text("id"),
                student.text("name"),
                origin(student),
                student.list("formerIds", String.class),
                new Versions(versions, student.number("counted")),
                student.has("status")
                        ? new Ledger.Mark(
                                student.code("status", StudentResult.Status.class),
                                Rational.parse(student.text("score")),
                                Rational.parse(student.text("max")))
                        : null);
    }

    /** It kept one version, and a score that was not the exported one. */
    private static Entry entryOfFormatOne(JsonFields student) {
        Origin origin = origin(student);
        List<KeptFile> files = files(student);
        Versions versions = files.isEmpty() ? Versions.NONE : Versions.of(List.of(new Version(1, origin, files)));
        return new Entry(student.text("id"), student.text("name"), origin, List.of(), versions, null);
    }

    private static Map<String, Subject> subjects(JsonFields lines, int format) {
        Map<String, Subject> subjects = new HashMap<>();
        if (format == 1) {
            lines.map(String.class).forEach((line, work) -> subjects.put(line, new Subject(work, "")));
        } else {
            lines.map(JsonFields.class)
                    .forEach((line, about) ->
                            subjects.put(line, new Subject(about.text("work"), about.text("problem"))));
        }
        return subjects;
    }

    private static Origin origin(JsonFields owner) {
        if (!owner.has("lms")) {
            return Origin.NONE;
        }
        List<Origin.Attachment> attachments = Lists.map(
                owner.list("attachments", JsonFields.class),
                each -> new Origin.Attachment(each.text("entry"), each.text("file")));
        return new Origin(owner.code("lms", Lms.class), owner.text("number"), owner.flag("late"), attachments);
    }

    private static List<KeptFile> files(JsonFields owner) {
        return Lists.map(owner.list("files", JsonFields.class), LedgerReader::file);
    }

    private static KeptFile file(JsonFields file) {
        return file.has("trouble")
                ? new KeptFile(
                        file.text("name"),
                        "",
                        "",
                        new Trouble(file.text("trouble"), file.object("facts").map(String.class)))
                : new KeptFile(file.text("name"), file.text("sha256"), OutputFolder.ownPath(file.text("path")), null);
    }
}
