package org.lpgrade.store;

import java.io.OutputStream;
import java.util.Collection;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.lpgrade.common.Codes;
import org.lpgrade.course.intake.KeptFile;
import org.lpgrade.course.intake.Lms;
import org.lpgrade.course.intake.Origin;
import org.lpgrade.course.intake.Version;
import org.lpgrade.input.Trouble;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.json.JsonFactory;

/** The ledger's stored form, which every later release must open: its fields are spelled out, not taken from records. */
public final class LedgerWriter {
    static final int FORMAT = 2;

    private final JsonGenerator json;

    private LedgerWriter(JsonGenerator json) {
        this.json = json;
    }

    public static void write(Ledger ledger, OutputStream out) {
        try (JsonGenerator json = new JsonFactory().createGenerator(ObjectWriteContext.empty(), out)) {
            new LedgerWriter(json).ledger(ledger);
        }
    }

    private void ledger(Ledger ledger) {
        json.writeStartObject();
        json.writeNumberProperty("format", FORMAT);
        json.writeStringProperty("assignment", ledger.assignment());
        array("students", ledger.students().values(), this::student);
        if (ledger.roster() != null) {
            json.writeName("roster");
            file(ledger.roster());
        }
        texts("problems", ledger.problems());
        json.writeObjectPropertyStart("overrides");
        new TreeMap<>(ledger.overrides())
                .forEach((line, subject) -> texts(line, Map.of("work", subject.work(), "problem", subject.problem())));
        json.writeEndObject();
        array("written", ledger.written(), json::writeString);
        json.writeEndObject();
    }

    private void student(Ledger.Entry student) {
        json.writeStartObject();
        json.writeStringProperty("id", student.id());
        json.writeStringProperty("name", student.name());
        array("formerIds", student.formerIds(), json::writeString);
        origin(student.origin());
        Ledger.Mark mark = student.mark();
        if (mark != null) {
            json.writeStringProperty("status", Codes.of(mark.status()));
            json.writeStringProperty("score", mark.score().toString());
            json.writeStringProperty("max", mark.max().toString());
        }
        json.writeNumberProperty("counted", student.versions().counted());
        array("versions", student.versions().all(), this::version);
        json.writeEndObject();
    }

    private void version(Version version) {
        json.writeStartObject();
        json.writeNumberProperty("run", version.run());
        origin(version.origin());
        array("files", version.files(), this::file);
        json.writeEndObject();
    }

    private void origin(Origin origin) {
        if (origin.lms() == Lms.NONE) {
            return;
        }
        json.writeStringProperty("lms", Codes.of(origin.lms()));
        json.writeStringProperty("number", origin.number());
        json.writeBooleanProperty("late", origin.late());
        array("attachments", origin.attachments(), attachment -> {
            json.writeStartObject();
            json.writeStringProperty("entry", attachment.entry());
            json.writeStringProperty("file", attachment.file());
            json.writeEndObject();
        });
    }

    private void file(KeptFile file) {
        json.writeStartObject();
        json.writeStringProperty("name", file.name());
        Trouble trouble = file.trouble();
        if (trouble == null) {
            json.writeStringProperty("sha256", file.sha256());
            json.writeStringProperty("path", file.path());
        } else {
            json.writeStringProperty("trouble", trouble.code());
            texts("facts", trouble.facts());
        }
        json.writeEndObject();
    }

    private void texts(String field, Map<String, String> texts) {
        json.writeObjectPropertyStart(field);
        new TreeMap<>(texts).forEach(json::writeStringProperty);
        json.writeEndObject();
    }

    private <T> void array(String field, Collection<T> items, Consumer<T> write) {
        json.writeArrayPropertyStart(field);
        items.forEach(write);
        json.writeEndArray();
    }
}
