package org.lpgrade.app.desk.assignment;

import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.lpgrade.app.desk.folder.DeskException;
import org.lpgrade.app.desk.http.Router;
import org.lpgrade.app.desk.http.Visit;
import org.lpgrade.assignment.Assignment;
import org.lpgrade.assignment.variants.Variants;
import org.lpgrade.assignment.yaml.AssignmentWriter;
import org.lpgrade.common.BadInputException;
import org.lpgrade.common.Codes;
import org.lpgrade.render.html.Templates;
import org.lpgrade.report.key.Handout;
import org.lpgrade.store.Slugs;

/** What is made from the assignment alone: the blank workbook, the key, and variants. */
public final class Handouts {
    private Handouts() {}

    public static void addTo(Router router) {
        router.get("template", visit -> send(visit, "template", Handout.Format.XLSX, Handout::template));
        router.get("key", visit -> {
            Handout.Format format =
                    Codes.parse(Handout.Format.class, visit.value("format")).orElse(Handout.Format.PDF);
            send(visit, "key", format, handout -> handout.key(format));
        });
        router.get("variants", Handouts::variants);
    }

    /** One file, or for an assignment with variants a zip of them. They are in the students' language. */
    private static void send(Visit visit, String stem, Handout.Format format, Function<Handout, byte[]> content) {
        Assignment assignment = visit.assignment();
        List<Handout> handouts =
                Handout.of(assignment, null, new Templates(visit.desk().wording(assignment)));
        Map<String, byte[]> files = new LinkedHashMap<>();
        handouts.forEach(handout -> files.put(handout.fileName(stem, format), content.apply(handout)));
        String prefix = Slugs.of(assignment.id()) + "-";
        if (files.size() == 1) {
            files.forEach((name, bytes) -> visit.download(prefix + name, out -> out.write(bytes)));
            return;
        }
        visit.download(prefix + stem + "s.zip", out -> {
            ZipOutputStream zip = new ZipOutputStream(out);
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                zip.putNextEntry(new ZipEntry(file.getKey()));
                zip.write(file.getValue());
            }
            zip.finish();
        });
    }

    private static void variants(Visit visit) {
        String seen = visit.desk().assignment().version();
        Assignment assignment = visit.assignment();
        int count = visit.number("count", 0);
        if (count < 1) {
            throw new DeskException("bad-request");
        }
        String yaml;
        try {
            yaml = AssignmentWriter.write(Variants.of(assignment, count, visit.number("seed", 1)));
        } catch (BadInputException tooMany) {
            throw new DeskException("no-variants", String.valueOf(tooMany.getMessage()));
        }
        if (visit.value("then").equals("use")) {
            AssignmentScreens.editor(visit, yaml, seen);
        } else {
            visit.download(
                    Slugs.of(assignment.id()) + "-variants.yaml",
                    out -> out.write(yaml.getBytes(StandardCharsets.UTF_8)));
        }
    }
}
