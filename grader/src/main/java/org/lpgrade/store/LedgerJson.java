package org.lpgrade.store;

import java.io.OutputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.lpgrade.common.BadInputException;
import org.lpgrade.common.Codes;
import org.lpgrade.course.intake.KeptFile;
import org.lpgrade.course.intake.Lms;
import org.lpgrade.course.intake.Origin;
import org.lpgrade.course.overrides.OverridesReader;
import org.lpgrade.input.Trouble;
import org.lpgrade.math.Rational;
import org.lpgrade.store.Ledger.Entry;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The ledger's stored form, which every later release must open: its fields are spelled out, not taken from records. */
public final class LedgerJson {
    private static final int FORMAT = 1;

    /** The paths are read and deleted, so none may lead out of the output folder. */
    private static final Pattern OWN_PATH = Pattern.compile("((originals|reports|upload)/)?[a-z0-9][a-z0-9_.-]*");

    private LedgerJson() {}

    public static void write(Ledger ledger, OutputStream out) {
        try (JsonGenerator json = new JsonFactory().createGenerator(ObjectWriteContext.empty(), out)) {
            json.writeStartObject();
            json.writeNumberProperty("format", FORMAT);
            json.writeStringProperty("assignment", ledger.assignment());
            json.writeArrayPropertyStart("students");
            ledger.students().values().forEach(student -> write(json, student));
            json.writeEndArray();
            if (ledger.roster() != null) {
                write(json.writeName("roster"), ledger.roster());
            }
            write(json.writeName("overrides"), ledger.overrides());
            json.writeArrayPropertyStart("written");
            ledger.written().forEach(json::writeString);
            json.writeEndArray();
            json.writeEndObject();
        }
    }

    /** Messages call the file {@code place}. */
    public static Ledger read(String place, byte[] content) {
        try {
            JsonNode root = JsonMapper.shared().readTree(content);
            if (root.required("format").intValue() > FORMAT) {
                throw new BadInputException(
                        place + " was written by a newer lpgrade. Update lpgrade, or choose another --out");
            }
            Map<String, Entry> students = new LinkedHashMap<>();
            root.required("students")
                    .valueStream()
                    .map(LedgerJson::entry)
                    .forEach(entry -> students.put(entry.id(), entry));
            return new Ledger(
                    text(root, "assignment"),
                    students,
                    root.has("roster") ? copy(root.required("roster")) : null,
                    texts(root.required("overrides")),
                    root.required("written")
                            .valueStream()
                            .map(path -> ownPath(path.stringValue()))
                            .toList());
        } catch (JacksonException | IllegalArgumentException | ArithmeticException e) {
            throw new BadInputException(place + " is damaged. Delete it and grade the whole class again", e);
        }
    }

    private static void write(JsonGenerator json, Entry student) {
        json.writeStartObject();
        json.writeStringProperty("id", student.id());
        json.writeStringProperty("name", student.name());
        json.writeStringProperty("score", student.score().toString());
        json.writeStringProperty("lms", Codes.of(student.origin().lms()));
        json.writeStringProperty("number", student.origin().number());
        json.writeBooleanProperty("late", student.origin().late());
        json.writeArrayPropertyStart("attachments");
        student.origin().attachments().forEach(each -> write(json, Map.of("entry", each.entry(), "file", each.file())));
        json.writeEndArray();
        json.writeArrayPropertyStart("files");
        student.files().forEach(file -> write(json, file));
        json.writeEndArray();
        json.writeEndObject();
    }

    private static void write(JsonGenerator json, KeptFile file) {
        json.writeStartObject();
        json.writeStringProperty("name", file.name());
        Trouble trouble = file.trouble();
        if (trouble == null) {
            json.writeStringProperty("sha256", file.sha256());
            json.writeStringProperty("path", file.path());
        } else {
            json.writeStringProperty("trouble", trouble.code());
            write(json.writeName("facts"), trouble.facts());
        }
        json.writeEndObject();
    }

    private static void write(JsonGenerator json, Map<String, String> texts) {
        json.writeStartObject();
        new TreeMap<>(texts).forEach(json::writeStringProperty);
        json.writeEndObject();
    }

    private static Entry entry(JsonNode node) {
        Lms lms = Codes.parse(Lms.class, text(node, "lms")).orElseThrow(IllegalArgumentException::new);
        List<Origin.Attachment> attachments = node.required("attachments")
                .valueStream()
                .map(each -> new Origin.Attachment(text(each, "entry"), text(each, "file")))
                .toList();
        return new Entry(
                text(node, "id"),
                text(node, "name"),
                new Origin(lms, text(node, "number"), node.required("late").booleanValue(), attachments),
                node.required("files").valueStream().map(LedgerJson::copy).toList(),
                Rational.parse(text(node, "score")));
    }

    private static KeptFile copy(JsonNode node) {
        return node.has("trouble")
                ? new KeptFile(
                        text(node, "name"), "", "", new Trouble(text(node, "trouble"), texts(node.required("facts"))))
                : new KeptFile(text(node, "name"), text(node, "sha256"), ownPath(text(node, "path")), null);
    }

    private static String ownPath(String path) {
        if (!OWN_PATH.matcher(path).matches() || path.equals(OverridesReader.FILE)) {
            throw new IllegalArgumentException("not a file of ours: " + path);
        }
        return path;
    }

    private static String text(JsonNode node, String field) {
        return node.required(field).stringValue();
    }

    private static Map<String, String> texts(JsonNode node) {
        Map<String, String> texts = new TreeMap<>();
        node.forEachEntry((name, value) -> texts.put(name, value.stringValue()));
        return texts;
    }
}
