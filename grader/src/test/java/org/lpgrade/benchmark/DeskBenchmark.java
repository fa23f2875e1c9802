package org.lpgrade.benchmark;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jsoup.nodes.Document;
import org.lpgrade.app.desk.DeskClient;
import org.lpgrade.common.AtomicFiles;
import org.lpgrade.course.intake.Download;
import org.lpgrade.course.intake.FileNames;
import org.lpgrade.course.intake.Zips;

/**
 * What benchmark/desk starts. It times decisions at a desk that the launcher started, each from posting the form until
 * the whole page of the next case has arrived.
 */
final class DeskBenchmark {
    private static final int MOST_DECISIONS = 200;
    private static final int DECISIONS_BESIDE_RUNS = 30;

    private final DeskClient desk;
    private Document page;

    private DeskBenchmark(DeskClient desk) {
        this.desk = desk;
        this.page = desk.page("review");
    }

    /** Takes an empty folder and the number of students. */
    public static void main(String[] args) throws IOException, InterruptedException {
        Path work = Path.of(args[0]);
        int count = Integer.parseInt(args[1]);
        Map<String, byte[]> files = new HashMap<>();
        try (Stream<Path> workbooks =
                Files.list(Faculty.write(work.resolve("workbooks"), count).workbooks())) {
            workbooks.forEach(file -> files.put(FileNames.of(file), Download.read(file)));
        }
        // With another first problem, everyone's work on it fits nothing: the longest queue that there can be.
        String assignment = Files.readString(Faculty.ASSIGNMENT)
                .replace("2x1 + 7x2", "31x1 + 37x2")
                .replace("-2x1 + 3x2 <= 14", "13x1 + 17x2 <= 91")
                .replace("x1 + x2 <= 8", "19x1 + 23x2 <= 77");
        AtomicFiles.write(work.resolve("desk/assignment.yaml"), assignment);
        Process server = new ProcessBuilder(
                        "grader/bin/lpgrade", "desk", work.resolve("desk").toString(), "--no-browser")
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        try {
            DeskClient desk =
                    new DeskClient(server.inputReader(StandardCharsets.UTF_8).readLine());
            String open = desk.drop(Map.of("class.zip", Zips.zip(files)))
                    .expectFirst("nav .count")
                    .text();
            System.out.printf(Locale.ROOT, "%,d students, %s open cases%n%n", count, open);
            new DeskBenchmark(desk).run(Math.min(MOST_DECISIONS, Integer.parseInt(open) / 3));
        } finally {
            server.destroy();
            server.waitFor();
        }
    }

    private void run(int decisions) {
        System.out.println("| Decisions | Count | Median | 95% | Worst |\n|---|---|---|---|---|");
        print(
                "one after another",
                Stream.generate(this::decide).limit(decisions).toList());
        List<Long> busy = new ArrayList<>();
        while (busy.size() < Math.min(decisions, DECISIONS_BESIDE_RUNS)) {
            // The last page starts the run that brings the files up to date.
            desk.get("finish");
            busy.add(decide());
        }
        print("while a run writes the gradebook", busy);

        long saved = desk.text("files/results.json").split("\"override\"", -1).length - 1;
        if (saved != decisions + busy.size()) {
            throw new IllegalStateException(
                    saved + " of " + (decisions + busy.size()) + " decisions are in the results");
        }
    }

    /** In milliseconds. A time counts only if another case came, with its sheet. */
    private long decide() {
        String decided = page.location();
        long start = System.nanoTime();
        page = desk.submit(page, "#decision", "score", "5", "comment", "Another problem.");
        long time = Duration.ofNanos(System.nanoTime() - start).toMillis();
        if (page.location().equals(decided)
                || !page.location().contains("/review?")
                || page.select(".grid").isEmpty()) {
            throw new IllegalStateException("no next case after " + decided + ": " + page.text());
        }
        return time;
    }

    private static void print(String what, List<Long> times) {
        List<Long> sorted = times.stream().sorted().toList();
        int count = sorted.size();
        System.out.printf(
                Locale.ROOT,
                "| %s | %d | %d ms | %d ms | %d ms |%n",
                what,
                count,
                sorted.get(count / 2),
                sorted.get(count * 95 / 100),
                sorted.get(count - 1));
    }
}
