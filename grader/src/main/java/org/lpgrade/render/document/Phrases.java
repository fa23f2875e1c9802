package org.lpgrade.render.document;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lpgrade.render.Wording;

/** The sentences of answer keys and blank workbooks, from the wording file {@code key.properties}. */
public record Phrases(Wording wording) {
    public Sentence say(String key) {
        return say(key, Map.of());
    }

    public Sentence say(String key, Map<String, ?> values) {
        return new Sentence(text(key, values));
    }

    /** For wording with no formulas, which may therefore hold a user's text. */
    public String text(String key, Map<String, ?> values) {
        return wording.text("key." + key, values);
    }

    public Block heading(String key) {
        return new Block.Heading(text(key, Map.of()));
    }

    public Block paragraph(String key) {
        return paragraph(key, Map.of());
    }

    public Block paragraph(String key, Map<String, ?> values) {
        return new Block.Paragraph(say(key, values));
    }

    /** Each title is the end of a wording key: {@code slack} stands for {@code key.column.slack}. */
    public Block table(List<List<TableCell>> rows, String... titles) {
        List<TableCell> head = Stream.of(titles)
                .map(title -> TableCell.label(say("column." + title)))
                .toList();
        return new Block.Table("", List.of(head), List.of(rows));
    }

    public static String list(List<?> items) {
        return items.stream().map(String::valueOf).collect(Collectors.joining(", "));
    }

    public static String vector(List<?> items) {
        return "(" + list(items) + ")";
    }
}
