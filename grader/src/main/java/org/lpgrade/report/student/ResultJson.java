package org.lpgrade.report.student;

import java.io.OutputStream;
import java.io.StringWriter;
import java.util.Iterator;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lpgrade.assignment.SelfCheck;
import org.lpgrade.common.Codes;
import org.lpgrade.exercise.Finding;
import org.lpgrade.exercise.Place;
import org.lpgrade.exercise.ProblemResult;
import org.lpgrade.exercise.Ruling;
import org.lpgrade.grading.FileResult;
import org.lpgrade.grading.Messages;
import org.lpgrade.grading.StudentResult;
import org.lpgrade.input.Trouble;
import org.lpgrade.lp.LinearProgram;
import org.lpgrade.lp.Notation;
import org.lpgrade.math.Rational;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.PrettyPrinter;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.util.DefaultIndenter;
import tools.jackson.core.util.DefaultPrettyPrinter;
import tools.jackson.core.util.Separators;

/**
 * Results as JSON, described in docs/results.md. Equal results give equal bytes, and a field with no value is left
 * out. It uses only Jackson's streaming half, which loads far fewer classes than a mapper.
 */
public final class ResultJson {
    private static final int FORMAT = 1;
    private static final int PLACES = 4;
    private static final JsonFactory FACTORY = new JsonFactory();
    private static final ObjectWriteContext INDENTED = new ObjectWriteContext.Base() {
        @Override
        public PrettyPrinter getPrettyPrinter() {
            Separators separators = Separators.createDefaultInstance()
                    .withObjectNameValueSpacing(Separators.Spacing.AFTER)
                    .withArrayElementSpacing(Separators.Spacing.NONE)
                    .withArrayEmptySeparator("");
            return new DefaultPrettyPrinter(separators)
                    .withObjectIndenter(new DefaultIndenter("  ", "\n"))
                    .withArrayIndenter(DefaultPrettyPrinter.NopIndenter.instance());
        }
    };

    private final Messages messages;
    private final Map<String, LinearProgram> programs;

    public ResultJson(Messages messages) {
        this(messages, Map.of());
    }

    /** @param programs by id, the problems that were read from the work, and so are written out */
    public ResultJson(Messages messages, Map<String, LinearProgram> programs) {
        this.messages = messages;
        this.programs = programs;
    }

    /** One student's object, with no line break after it. */
    public String student(StudentResult student) {
        return selfCheck(student, SelfCheck.FULL);
    }

    /** The same for a result that was filtered to this level, which may leave it no scores. */
    public String selfCheck(StudentResult student, SelfCheck level) {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = FACTORY.createGenerator(INDENTED, text)) {
            student(json, student, level.showsScores());
        }
        return text.toString();
    }

    /** The whole of results.json, holding one student at a time in memory. Closes the stream. */
    public void results(OutputStream out, String assignmentId, Iterator<StudentResult> students) {
        try (JsonGenerator json = FACTORY.createGenerator(INDENTED, out)) {
            json.writeStartObject();
            json.writeNumberProperty("format", FORMAT);
            json.writeStringProperty("assignment", assignmentId);
            json.writeArrayPropertyStart("students");
            students.forEachRemaining(student -> student(json, student, true));
            json.writeEndArray();
            json.writeEndObject();
            json.writeRaw('\n');
        }
    }

    private void student(JsonGenerator json, StudentResult student, boolean scored) {
        json.writeStartObject();
        json.writeStringProperty("id", student.id());
        json.writeStringProperty("name", student.name());
        json.writeArrayPropertyStart("files");
        student.files().forEach(file -> json.writeString(file.name()));
        json.writeEndArray();
        unread(json, student);
        number(json, "variant", student.variant());
        json.writeStringProperty("status", Codes.of(student.status()));
        text(json, "message", messages.student(student).orElse(null));
        if (scored) {
            points(json, "score", student.score());
        }
        points(json, "max", student.max());
        json.writeArrayPropertyStart("problems");
        student.problems().forEach(problem -> problem(json, problem, scored));
        json.writeEndArray();
        json.writeEndObject();
    }

    private void unread(JsonGenerator json, StudentResult student) {
        if (student.files().stream().allMatch(file -> file.trouble() == null)) {
            return;
        }
        json.writeArrayPropertyStart("unread");
        for (FileResult file : student.files()) {
            Trouble trouble = file.trouble();
            if (trouble != null) {
                json.writeStartObject();
                json.writeStringProperty("file", file.name());
                json.writeStringProperty("message", messages.trouble(trouble));
                json.writeEndObject();
            }
        }
        json.writeEndArray();
    }

    private void problem(JsonGenerator json, ProblemResult problem, boolean scored) {
        json.writeStartObject();
        json.writeStringProperty("id", problem.id());
        Optional.ofNullable(programs.get(problem.id())).ifPresent(program -> program(json, program));
        json.writeStringProperty("status", Codes.of(problem.status()));
        if (scored) {
            points(json, "score", problem.score());
        }
        points(json, "max", problem.max());
        Ruling ruling = problem.ruling();
        if (ruling != null) {
            json.writeObjectPropertyStart("override");
            points(json, "computed", ruling.computedScore());
            json.writeStringProperty("comment", ruling.comment());
            json.writeEndObject();
        }
        json.writeNumberProperty("tableaux", problem.tableaux());
        json.writeArrayPropertyStart("findings");
        problem.findings().forEach(finding -> finding(json, finding));
        json.writeEndArray();
        json.writeEndObject();
    }

    private static void program(JsonGenerator json, LinearProgram program) {
        json.writeStringProperty(
                Codes.of(program.sense()),
                Notation.expression(program.costs(), program.variables(), program.constant()));
        json.writeArrayPropertyStart("subject_to");
        program.constraints().forEach(row -> json.writeString(Notation.constraint(row, program.variables())));
        json.writeEndArray();
    }

    private void finding(JsonGenerator json, Finding finding) {
        json.writeStartObject();
        json.writeStringProperty("code", Codes.of(finding.code()));
        json.writeStringProperty("severity", Codes.of(finding.severity()));
        text(json, "cause", finding.cause() == null ? null : Codes.of(finding.cause()));
        number(json, "tableau", finding.tableau());
        Place place = finding.place();
        if (place != null) {
            json.writeStringProperty("file", place.file());
            json.writeStringProperty("sheet", place.sheet());
            json.writeStringProperty("cell", place.range().toString());
        }
        text(json, "expected", finding.expected());
        text(json, "found", finding.found());
        json.writeStringProperty("message", messages.finding(finding));
        json.writeEndObject();
    }

    private static void points(JsonGenerator json, String field, Rational points) {
        json.writeName(field).writeNumber(points.toDecimal(PLACES).toPlainString());
    }

    private static void number(JsonGenerator json, String field, @Nullable Integer value) {
        if (value != null) {
            json.writeNumberProperty(field, value.intValue());
        }
    }

    private static void text(JsonGenerator json, String field, @Nullable String value) {
        if (value != null) {
            json.writeStringProperty(field, value);
        }
    }
}
