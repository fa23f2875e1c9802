package org.lpgrade.assignment.yaml;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.lpgrade.assignment.Assignment;
import org.lpgrade.assignment.ExpectedAnswer;
import org.lpgrade.assignment.Language;
import org.lpgrade.assignment.Problem;
import org.lpgrade.assignment.SelfCheck;
import org.lpgrade.assignment.Settings;
import org.lpgrade.assignment.Story;
import org.lpgrade.assignment.Task;
import org.lpgrade.assignment.Warning;
import org.lpgrade.assignment.syntax.AssignmentLimits;
import org.lpgrade.assignment.yaml.Node.Field;
import org.lpgrade.assignment.yaml.Node.Mapping;
import org.lpgrade.assignment.yaml.Node.Scalar;
import org.lpgrade.assignment.yaml.Node.Sequence;
import org.lpgrade.common.BadInputException;
import org.lpgrade.common.Message;
import org.lpgrade.input.csv.TextFiles;
import org.lpgrade.lp.LinearProgram;
import org.lpgrade.lp.solver.CannotStartException;
import org.lpgrade.lp.solver.Method;

/** Reads an assignment file, or throws a {@link BadAssignmentException} that lists all its mistakes. */
public final class AssignmentReader {
    static final int FORMAT = 1;

    private static final List<String> KEYS =
            List.of("format", "id", "title", "language", "defaults", "self_check", "problems");
    private static final List<String> PROBLEM_KEYS = Stream.concat(
                    Stream.of(
                            "id",
                            "maximize",
                            "minimize",
                            "subject_to",
                            "free",
                            "nonpositive",
                            "text",
                            "show_model",
                            "task",
                            "variant",
                            "source",
                            "note",
                            "answer"),
                    SettingsReader.KEYS.stream())
            .toList();
    private static final int MOST_VARIANT = 999_999;

    private final Mistakes mistakes;
    private final boolean checksAnswers;
    private final Map<String, Position> positionOfId = new HashMap<>();
    private final List<Problem> soundProblems = new ArrayList<>();

    private AssignmentReader(String fileName, boolean checksAnswers) {
        this.mistakes = new Mistakes(fileName);
        this.checksAnswers = checksAnswers;
    }

    public static Assignment read(Path file) {
        return parse(file.toString(), load(file));
    }

    /** The file's name is for messages only. */
    public static Assignment parse(String fileName, String text) {
        return new AssignmentReader(fileName, false).assignment(text);
    }

    /** Reads the file and also holds each {@code answer} against the solver. */
    public static Assignment validate(Path file) {
        return new AssignmentReader(file.toString(), true).assignment(load(file));
    }

    /** What {@code validate} would say of a text, as data. Bad input never makes it throw. */
    public static Diagnosis diagnose(String text) {
        AssignmentReader reader = new AssignmentReader("", true);
        try {
            Assignment assignment = reader.assignment(text);
            List<Diagnostic> warnings = Warning.about(assignment).stream()
                    .map(warning -> new Diagnostic(
                            warning.problem().map(reader.positionOfId::get).orElse(Position.START), warning.message()))
                    .toList();
            return new Diagnosis(Optional.of(assignment), assignment.problems(), List.of(), warnings);
        } catch (BadAssignmentException e) {
            return new Diagnosis(Optional.empty(), List.copyOf(reader.soundProblems), e.mistakes(), List.of());
        }
    }

    private static String load(Path file) {
        if (Files.isDirectory(file)) {
            throw new BadInputException(file + ": this is a folder; an assignment is a YAML file");
        }
        try (InputStream in = Files.newInputStream(file)) {
            byte[] content = in.readNBytes(AssignmentLimits.BYTES + 1);
            if (isWorkbookOrArchive(content)) {
                throw new BadInputException(file + ": this is a workbook or an archive; an assignment is a YAML file");
            }
            if (content.length > AssignmentLimits.BYTES) {
                throw tooLarge(new Mistakes(file.toString()));
            }
            return TextFiles.decode(content);
        } catch (NoSuchFileException e) {
            throw new BadInputException(file + ": no such file", e);
        } catch (IOException e) {
            throw new BadInputException(
                    file + ": cannot be read: "
                            + (e instanceof AccessDeniedException ? "permission denied" : e.getMessage()),
                    e);
        }
    }

    /** Catches arguments given in the wrong order: a zip, or the container of an old workbook. */
    private static boolean isWorkbookOrArchive(byte[] content) {
        return content.length > 3
                && ((content[0] == 'P' && content[1] == 'K' && content[2] == 3)
                        || (content[0] == (byte) 0xD0 && content[1] == (byte) 0xCF && content[2] == 0x11));
    }

    private static BadAssignmentException tooLarge(Mistakes mistakes) {
        return mistakes.fatal(Position.START, "large-file", Map.of("most", AssignmentLimits.BYTES / (1024 * 1024)));
    }

    private Assignment assignment(String text) {
        if (text.length() > AssignmentLimits.BYTES) {
            throw tooLarge(mistakes);
        }
        Node root = YamlTree.read(text, mistakes);
        refuseNewerFormat(root);
        Fields fields = new Fields(root, Message.mistake("owner.assignment"), KEYS, mistakes);
        fields.whole("format", FORMAT, FORMAT, Message.mistake("rule.format", Map.of("format", FORMAT)));
        String id = fields.id().orElse("");
        Settings defaults = fields.map("defaults", SettingsReader.KEYS)
                .map(given -> SettingsReader.read(given, Settings.DEFAULT))
                .orElse(Settings.DEFAULT);
        Assignment assignment = new Assignment(
                id,
                fields.prose("title").orElse(id),
                fields.choice("language", Language.class).orElse(Language.EN),
                fields.choice("self_check", SelfCheck.class).orElse(SelfCheck.HINT),
                problems(fields, defaults));
        mistakes.throwIfAny();
        return assignment;
    }

    /** Comes first, since a newer format's keys would all be reported as mistakes. */
    private void refuseNewerFormat(Node root) {
        Field format = root instanceof Mapping mapping ? mapping.fields().get("format") : null;
        if (format != null
                && format.value() instanceof Scalar number
                && number.text().matches("\\d{1,9}")
                && Integer.parseInt(number.text()) > FORMAT) {
            throw mistakes.fatal(number.at(), "newer-format", Map.of("typed", number.text(), "format", FORMAT));
        }
    }

    private List<Problem> problems(Fields fields, Settings defaults) {
        fields.require("problems");
        if (fields.node("problems").orElse(null) instanceof Sequence list
                && !list.items().isEmpty()) {
            if (list.items().size() > AssignmentLimits.PROBLEMS) {
                throw mistakes.fatal(fields.at("problems"), "many-problems", Map.of("most", AssignmentLimits.PROBLEMS));
            }
            for (Node item : list.items()) {
                int before = mistakes.count();
                problem(new Fields(item, Message.mistake("owner.problem"), PROBLEM_KEYS, mistakes), defaults)
                        .filter(problem -> mistakes.count() == before)
                        .ifPresent(soundProblems::add);
            }
        } else if (fields.has("problems")) {
            fields.mistake("problems", "no-problems", Map.of());
        }
        return soundProblems;
    }

    private Optional<Problem> problem(Fields fields, Settings defaults) {
        int before = mistakes.count();
        String id = fields.id().orElse("");
        Position earlier = positionOfId.putIfAbsent(id, fields.at("id"));
        if (earlier != null && !id.isEmpty()) {
            fields.mistake("id", "repeated-id", Map.of("id", Mistakes.quote(id), "line", earlier.line()));
        }
        Task task = fields.choice("task", Task.class).orElse(Task.SOLVE);
        Settings given = SettingsReader.read(fields, defaults);
        // Writing the dual takes no method, so the one under defaults need not be able to start.
        Settings settings = task.takesMethod() ? given : given.withAnyMethod();
        Integer variant = fields.whole(
                        "variant", 1, MOST_VARIANT, Message.mistake("rule.variant", Map.of("most", MOST_VARIANT)))
                .orElse(null);
        String source = fields.prose("source").orElse(null);
        String note = fields.prose("note").orElse(null);
        Optional<Fields> answer = fields.map("answer", AnswerReader.KEYS);
        Optional<Story> story = StoryReader.read(fields);
        Optional<LinearProgram> program = ProgramReader.read(fields, mistakes);
        if (program.isEmpty()) {
            return Optional.empty();
        }
        ExpectedAnswer expected =
                answer.map(stated -> AnswerReader.read(stated, program.get())).orElse(null);
        story.ifPresent(told -> StoryReader.checkReferences(told, program.get(), fields));
        Problem problem =
                new Problem(id, program.get(), task, settings, variant, source, note, expected, story.orElse(null));
        if (mistakes.count() == before) {
            holdAgainstSolver(problem, fields);
        }
        return Optional.of(problem);
    }

    private void holdAgainstSolver(Problem problem, Fields fields) {
        ExpectedAnswer expected = checksAnswers ? problem.answer() : null;
        Method method = problem.settings().strategy().method();
        try {
            if (expected != null) {
                expected.disagreements(problem.program(), problem.solve().outcome())
                        .forEach(cause ->
                                fields.mistake("answer", "in-problem", Map.of("id", problem.id(), "reason", cause)));
            } else if (method == Method.SIMPLEX || method == Method.DUAL_SIMPLEX) {
                // Only these two methods can fail to start.
                problem.solve();
            }
        } catch (CannotStartException e) {
            fields.mistake("method", "in-problem", Map.of("id", problem.id(), "reason", e.reason()));
        }
    }
}
