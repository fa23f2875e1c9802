package org.lpgrade.app.desk.assignment;

import io.javalin.http.UploadedFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lpgrade.app.desk.folder.AssignmentFile;
import org.lpgrade.app.desk.folder.DeskException;
import org.lpgrade.app.desk.folder.Shelf;
import org.lpgrade.app.desk.http.Router;
import org.lpgrade.app.desk.http.Visit;
import org.lpgrade.assignment.Assignment;
import org.lpgrade.assignment.Language;
import org.lpgrade.assignment.yaml.AssignmentReader;
import org.lpgrade.common.Codes;
import org.lpgrade.course.intake.FileNames;
import org.lpgrade.course.roster.TextTable;
import org.lpgrade.input.Limits;
import org.lpgrade.input.csv.TextFiles;

/** The first step: an assignment is picked, opened or typed, and then shown with its answers. */
public final class AssignmentScreens {
    private AssignmentScreens() {}

    public static void addTo(Router router) {
        router.get("assignments", AssignmentScreens::list);
        router.get(
                "start",
                visit -> visit.goTo(visit.desk().assignment().gradedId().isPresent() ? "class" : "assignment"));
        router.get("assignment", AssignmentScreens::show);
        router.get("choose", AssignmentScreens::choose);
        router.get("edit", AssignmentScreens::edit);
        router.post("edit", visit -> editor(visit, draftOf(visit).yaml(), visit.value("seen")));
        router.post("pick", visit -> take(visit, picked(visit)));
        router.post("open", visit -> take(visit, opened(visit)));
        router.post("language", AssignmentScreens::switchLanguage);
        router.post("save", AssignmentScreens::save);
        router.post(
                "preview",
                visit -> visit.request()
                        .contentType(Visit.HTML)
                        .result(visit.templates()
                                .render("desk/live.ftlh", draftOf(visit).preview(visit.templates(), false))));
    }

    /** Shows YAML for editing, unsaved. {@code seen} is the version of the file that saving may replace. */
    static void editor(Visit visit, String yaml, String seen) {
        visit.show("edit", editorModel(visit, AssignmentDraft.typed(yaml), Optional.empty(), seen, false));
    }

    private static void list(Visit visit) {
        Shelf shelf = visit.shelf();
        List<Map<String, String>> assignments = shelf.names().stream()
                .map(name -> Map.of(
                        "folder",
                        name,
                        "link",
                        "../" + Visit.encoded(name) + "/start",
                        "title",
                        shelf.desk(name)
                                .flatMap(desk -> desk.assignment().get())
                                .map(Assignment::title)
                                .orElse(name)))
                .toList();
        visit.show(
                "assignments",
                Map.of("assignments", assignments, "fresh", shelf.newName(), "folder", FileNames.shown(shelf.root())));
    }

    private static void show(Visit visit) {
        AssignmentFile file = visit.desk().assignment();
        Optional<Assignment> assignment = file.get();
        if (assignment.isEmpty()) {
            visit.goTo(file.text().isBlank() ? "choose" : "edit");
            return;
        }
        Map<String, Object> model = ProblemCards.model(assignment.get().problems(), visit.templates());
        model.put("variants", assignment.get().variants().size());
        Language language = visit.desk().wording(assignment.get()).language();
        model.put("reportLanguage", Codes.of(language));
        model.put("switchable", language == assignment.get().language());
        visit.show("assignment", model);
    }

    private static void choose(Visit visit) {
        AssignmentFile file = visit.desk().assignment();
        List<Map<String, Object>> sets = ProblemSets.NAMES.stream()
                .map(name -> {
                    Assignment set = AssignmentReader.parse(name, ProblemSets.text(name));
                    return Map.<String, Object>of(
                            "name", name,
                            "title", set.title(),
                            "language", Codes.of(set.language()),
                            "problems", set.problems().size(),
                            "variants", set.variants().size());
                })
                .toList();
        visit.show(
                "choose",
                Map.of(
                        "sets",
                        sets,
                        "neighbours",
                        List.copyOf(file.neighbours().keySet()),
                        "seen",
                        file.version(),
                        "gradedId",
                        file.text().isBlank() ? file.gradedId().orElse("") : ""));
    }

    private static void edit(Visit visit) {
        AssignmentFile file = visit.desk().assignment();
        String seen = file.version();
        String text = file.text();
        Optional<AssignmentForm> form = text.isBlank() || visit.value("as").equals("new")
                ? Optional.of(AssignmentForm.blank(
                        file.gradedId().orElse(""), visit.wording().language()))
                : file.get().flatMap(assignment -> AssignmentForm.of(assignment, text));
        AssignmentDraft draft = form.map(AssignmentForm::draft).orElse(AssignmentDraft.typed(text));
        visit.show("edit", editorModel(visit, draft, form, seen, false));
    }

    /** Makes the reports' language that of the page. */
    private static void switchLanguage(Visit visit) {
        AssignmentFile file = visit.desk().assignment();
        String seen = file.version();
        String line = "language: " + Codes.of(visit.wording().language());
        Matcher present =
                Pattern.compile("(?m)^language:[^#\\n\\r]*?(?=\\s*(#|$))").matcher(file.text());
        String yaml = present.find() ? present.replaceFirst(line) : file.text().stripTrailing() + "\n" + line + "\n";
        save(visit, AssignmentDraft.typed(yaml), Optional.empty(), seen);
    }

    private static String picked(Visit visit) {
        Supplier<String> neighbour = visit.desk().assignment().neighbours().get(visit.value("file"));
        return neighbour != null ? neighbour.get() : ProblemSets.text(visit.value("set"));
    }

    private static String opened(Visit visit) {
        if (visit.request().req().getContentLengthLong() > 2L * Limits.ASSIGNMENT_BYTES) {
            throw new DeskException("too-large");
        }
        UploadedFile file = visit.request().uploadedFile("file");
        if (file == null || file.size() > Limits.ASSIGNMENT_BYTES) {
            throw new DeskException(file == null ? "bad-request" : "too-large");
        }
        try (InputStream in = file.content()) {
            byte[] content = in.readAllBytes();
            if (!TextTable.isText(content)) {
                throw new DeskException("not-yaml", file.filename());
            }
            return TextFiles.decode(content);
        } catch (IOException e) {
            throw new UncheckedIOException("cannot read the upload", e);
        }
    }

    /** A text is saved unseen only when it has no mistake and replaces nothing. */
    private static void take(Visit visit, String yaml) {
        AssignmentFile file = visit.desk().assignment();
        String seen = file.version();
        if (file.text().isBlank()
                && AssignmentReader.diagnose(yaml).assignment().isPresent()) {
            save(visit, AssignmentDraft.typed(yaml), Optional.empty(), seen);
        } else {
            editor(visit, yaml, seen);
        }
    }

    private static void save(Visit visit) {
        save(visit, draftOf(visit), formOf(visit), visit.value("seen"));
    }

    private static void save(Visit visit, AssignmentDraft draft, Optional<AssignmentForm> form, String seen) {
        AssignmentFile file = visit.desk().assignment();
        try {
            if (AssignmentReader.diagnose(draft.yaml()).assignment().isEmpty()) {
                throw new DeskException("mistakes");
            }
            file.save(draft.yaml(), seen);
            visit.desk().runs().catchUp();
            visit.goTo("assignment");
        } catch (DeskException | UncheckedIOException refusal) {
            DeskException told = DeskException.of(refusal);
            // The other text is shown, so saving again replaces it knowingly.
            boolean changed = told.code().equals("assignment-changed");
            Map<String, Object> model = editorModel(visit, draft, form, changed ? file.version() : seen, true);
            model.put("otherText", changed ? file.text() : "");
            visit.showRefused("edit", model, told);
        }
    }

    private static Map<String, Object> editorModel(
            Visit visit, AssignmentDraft draft, Optional<AssignmentForm> form, String seen, boolean saving) {
        Map<String, Object> model = draft.preview(visit.templates(), saving);
        model.put("seen", seen);
        model.put("yaml", draft.yaml());
        form.ifPresent(fields -> model.put("form", fields.model()));
        return model;
    }

    private static Optional<AssignmentForm> formOf(Visit visit) {
        return visit.request().formParam("yaml") == null ? Optional.of(AssignmentForm.posted(visit)) : Optional.empty();
    }

    private static AssignmentDraft draftOf(Visit visit) {
        return formOf(visit).map(AssignmentForm::draft).orElseGet(() -> AssignmentDraft.typed(visit.value("yaml")));
    }
}
