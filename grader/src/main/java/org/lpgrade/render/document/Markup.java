package org.lpgrade.render.document;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.lpgrade.common.Codes;
import org.lpgrade.render.picture.Drawing;

/** A format that a template lays out. It turns chapters into the template's values, with every text escaped. */
public interface Markup {
    String words(String text);

    String formula(String text);

    String picture(Drawing drawing);

    default Map<String, Object> model(String title, List<Chapter> chapters) {
        return Map.of(
                "title", words(title),
                "problems", chapters.stream().map(this::chapter).toList());
    }

    private Map<String, Object> chapter(Chapter chapter) {
        return Map.of(
                "title", words(chapter.title()),
                "source", words(chapter.source()),
                "blocks",
                        Stream.concat(chapter.work().stream(), chapter.analysis().stream())
                                .map(this::block)
                                .toList());
    }

    private Map<String, Object> block(Block block) {
        if (block instanceof Block.Heading heading) {
            return Map.of("kind", "heading", "text", words(heading.text()));
        }
        if (block instanceof Block.Paragraph paragraph) {
            return Map.of("kind", "paragraph", "text", sentence(paragraph.text()));
        }
        if (block instanceof Block.Prose prose) {
            return Map.of("kind", "paragraph", "text", words(prose.text()));
        }
        if (block instanceof Block.Program program) {
            return Map.of(
                    "kind", "program",
                    "objective", sentence(program.objective()),
                    "constraints",
                            program.constraints().stream().map(this::sentence).toList(),
                    "signs", program.signs().stream().map(this::sentence).toList());
        }
        if (block instanceof Block.Table table) {
            return Map.of(
                    "kind", "table",
                    "caption", words(table.caption()),
                    "head", rows(table.head()),
                    "bands", table.bands().stream().map(this::rows).toList());
        }
        if (block instanceof Block.Figure figure) {
            return Map.of("kind", "picture", "text", picture(figure.drawing()));
        }
        if (block instanceof Block.Answer answer) {
            return Map.of("kind", "answer", "label", words(answer.label()), "text", answer(answer));
        }
        throw new IllegalArgumentException("only a workbook has cells to fill in: " + block);
    }

    private String answer(Block.Answer answer) {
        List<String> values = answer.values().stream()
                .map(value -> formula(value.name() + " = " + value.cell().number()))
                .toList();
        return String.join(", ", values) + sentence(answer.outcome());
    }

    private List<List<Map<String, String>>> rows(List<List<TableCell>> rows) {
        return rows.stream()
                .map(row -> row.stream()
                        .map(cell -> Map.of("role", Codes.of(cell.role()), "text", sentence(cell.text())))
                        .toList())
                .toList();
    }

    private String sentence(Sentence sentence) {
        return sentence.render(this::words, this::formula);
    }
}
