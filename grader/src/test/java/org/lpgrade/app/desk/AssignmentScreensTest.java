package org.lpgrade.app.desk;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.lpgrade.assignment.Assignment;
import org.lpgrade.assignment.yaml.AssignmentReader;
import org.lpgrade.course.intake.FileNames;
import org.lpgrade.course.intake.Zips;
import org.lpgrade.input.file.Workbooks;
import org.lpgrade.math.Rational;

class AssignmentScreensTest extends OpenDesk {
    @Test
    void everyProblemSetIsOfferedAndShownWithItsOptima() throws IOException {
        try (Stream<Path> sets = Files.list(Path.of("../problems"))) {
            assertThat(desk.page("start").select("[name=set]").eachAttr("value"))
                    .containsExactlyInAnyOrderElementsOf(
                            sets.map(set -> FileNames.of(set).replace(".yaml", ""))
                                    .toList());
        }
        Document page = desk.post("pick", "set", "homework-1");
        assertThat(page.select(".optimum").get(0).text()).isEqualTo("Optimum F = 46 at x1 = 2, x2 = 6");
        assertThat(folder.resolve("assignment.yaml")).hasSameTextualContentAs(Path.of("../problems/homework-1.yaml"));

        assertThat(desk.post("pick", "set", "lectures").select("[name=yaml]").text())
                .contains("лекций");
        assertThat(read("assignment.yaml")).contains("id: homework-1");

        desk.post("language?lang=ru");
        assertThat(read("assignment.yaml")).contains("\nlanguage: ru\n").doesNotContain("language: en");
    }

    @Test
    void aFormsMistakeIsToldAtItsFieldAndLineInThePagesLanguage() {
        Document form = desk.page("edit");
        assertThat(form.select(".remark")).isEmpty();
        form.expectFirst("#editor").attr("action", "preview?lang=ru");
        Element remark = desk.submit(
                        form, "#editor", "objective", "2x1 + 7x2", "constraints", "x1 <= 4\r\n\r\nx1 + x2 < 8")
                .expectFirst(".remark");
        assertThat(remark.dataset()).isEqualTo(Map.of("field", "constraints", "problem", "0", "line", "3"));
        assertThat(remark.text()).contains("x1 + x2 < 8", "строг");
    }

    @Test
    void theFormSavesYamlThatComesBackAsTheForm() throws IOException {
        Document refused = desk.submit(
                desk.page("edit"),
                "#editor",
                "title",
                "ДЗ #1: \"симплекс\"",
                "objective",
                "x1 - x2/2",
                "sense",
                "minimize");
        assertThat(refused.select(".remark").eachAttr("data-field")).containsExactly("constraints");
        desk.submit(refused, "#editor", "constraints", "-x1 + x2 ≤ 0,5\nx2 <= 3\nx2 free", "points", "2,5");

        Assignment saved = AssignmentReader.read(folder.resolve("assignment.yaml"));
        assertThat(saved.title()).isEqualTo("ДЗ #1: \"симплекс\"");
        assertThat(saved.problems().get(0).settings().points()).isEqualTo(Rational.of(5, 2));
        assertThat(desk.page("edit").expectFirst("[name=constraints]").val().lines())
                .containsExactly("-x1 + x2 <= 1/2", "x2 <= 3", "x2 free");

        write("assignment.yaml", read("assignment.yaml") + "# my note\n");
        assertThat(desk.page("edit").expectFirst("[name=yaml]").val()).contains("# my note");
    }

    @Test
    void anEditReplacesNeitherAChangeMadeElsewhereNorAnotherAssignmentsResults() throws IOException {
        grade(Map.of("a.xlsx", Work.RIGHT));
        Document editor = desk.page("edit");
        write("assignment.yaml", Work.ASSIGNMENT + "# from an editor\n");
        Document refused = desk.submit(editor, "#editor", "yaml", Work.ASSIGNMENT + "    points: 20\n");
        assertThat(refused.expectFirst("pre.card").text()).contains("# from an editor");
        assertThat(read("assignment.yaml")).contains("# from an editor");

        desk.submit(refused, "#editor");
        assertThat(exported()).containsExactly("a graded 20");
        assertThat(refusal(desk.submit(
                        desk.page("edit"), "#editor", "yaml", Work.ASSIGNMENT.replace("id: homework", "id: other"))))
                .contains("holds the results of “homework”");
    }

    @Test
    void theTemplateTheKeyAndVariantsAreDownloaded() throws IOException {
        write("assignment.yaml", Work.ASSIGNMENT);
        assertThat(Workbooks.read(desk.get("template").body())).isNotEmpty();
        assertThat(desk.text("key?format=tex")).contains("\\documentclass", "1112");
        assertThat(AssignmentReader.parse("variants", desk.text("variants?count=3"))
                        .variants())
                .containsExactly(1, 2, 3);

        desk.submit(desk.page("variants?count=2&then=use"), "#editor");
        assertThat(Zips.unzip(desk.get("template").body()))
                .containsOnlyKeys("template-variant-1.xlsx", "template-variant-2.xlsx");
    }

    @Test
    void bothLanguagesHaveTheSameSentences() throws IOException {
        List<Set<String>> sentences = new ArrayList<>();
        for (String language : List.of("en", "ru")) {
            Properties words = new Properties();
            try (var reader = Files.newBufferedReader(Path.of("../templates/wording", language, "desk.properties"))) {
                words.load(reader);
            }
            sentences.add(words.stringPropertyNames().stream()
                    .map(key -> key
                            + Pattern.compile("\\{\\w+}")
                                    .matcher(words.getProperty(key))
                                    .results()
                                    .map(found -> found.group())
                                    .sorted()
                                    .toList())
                    .collect(Collectors.toSet()));
        }
        assertThat(sentences.get(1)).isNotEmpty().isEqualTo(sentences.get(0));
    }
}
