package org.lpgrade.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** What benchmark/run starts. Every figure is the wall time of a whole process; the table goes to standard output. */
final class Benchmark {
    private static final String LAUNCHER = "grader/bin/lpgrade";
    private static final int SCALE = 10;

    /** A cold start is short and noisy, so it gets more rounds. */
    private static final int COLD_STARTS_A_ROUND = 5;

    private interface Timed {
        double seconds() throws IOException, InterruptedException;
    }

    private final Path work;
    private final Path log;
    private final int rounds;

    private Benchmark(Path work, int rounds) {
        this.work = work;
        this.log = work.resolve("log");
        this.rounds = rounds;
    }

    /** Takes an empty folder, the number of workbooks, the number of rounds, and "tenfold" or any other word. */
    public static void main(String[] args) throws IOException, InterruptedException {
        new Benchmark(Path.of(args[0]), Integer.parseInt(args[2]))
                .run(Integer.parseInt(args[1]), args[3].equals("tenfold"));
    }

    private void run(int count, boolean tenfold) throws IOException, InterruptedException {
        System.err.println("Writing the workbooks");
        Faculty small = Faculty.write(work.resolve("small"), count);

        awaitArchive();
        baseline(small.workbooks());
        System.out.printf(
                Locale.ROOT,
                "%d cores, %s %s, Java %s; %,d workbooks of %,d cells on average%n%n",
                Runtime.getRuntime().availableProcessors(),
                System.getProperty("os.name"),
                System.getProperty("os.arch"),
                System.getProperty("java.version"),
                count,
                lastNumberPrinted() / count);
        System.out.println("| What | lpgrade | Against | Ratio |\n|---|---|---|---|");
        Timed reading = () -> baseline(small.workbooks());
        compare("`grade --reports html`", () -> grade(small, "", "--reports", "html"), "baseline", reading, rounds);
        compare("`grade`, default reports", () -> grade(small, ""), "baseline", reading, rounds);
        compare(
                "cold `check`",
                () -> time("", 1, LAUNCHER, "check", Faculty.ASSIGNMENT, small.withSlips()),
                "baseline",
                () -> baseline(small.withSlips()),
                COLD_STARTS_A_ROUND * rounds);
        compare("one late file", () -> late(small), "the whole run", () -> grade(small, ""), rounds);
        compare(
                "one late file, `--reports html`",
                () -> late(small, "--reports", "html"),
                "the whole run",
                () -> grade(small, "", "--reports", "html"),
                rounds);
        Path variants = withVariants();
        compare(
                "`grade --reports html`, 30 variants",
                () -> grade(variants, small, "", "--reports", "html"),
                "one variant",
                () -> grade(small, "", "--reports", "html"),
                rounds);
        if (tenfold) {
            compareTenfold(small, Faculty.write(work.resolve("large"), SCALE * count));
        }
    }

    private void compareTenfold(Faculty small, Faculty large) throws IOException, InterruptedException {
        compare(
                "`grade --reports html`, ten times as many, 512 MB",
                () -> grade(large, "-Xmx512m", "--reports", "html"),
                "a tenth of them",
                () -> grade(small, "-Xmx512m", "--reports", "html"),
                rounds);
    }

    /** The two take turns, so that a change in the machine's load falls on both. */
    private static void compare(String what, Timed ours, String against, Timed other, int turns)
            throws IOException, InterruptedException {
        List<Double> ourTimes = new ArrayList<>();
        List<Double> otherTimes = new ArrayList<>();
        for (int turn = 0; turn < turns; turn++) {
            otherTimes.add(other.seconds());
            ourTimes.add(ours.seconds());
        }
        double ourMedian = median(ourTimes);
        double otherMedian = median(otherTimes);
        System.out.printf(
                Locale.ROOT,
                "| %s | %.2f s | %s, %.2f s | %.2f |%n",
                what,
                ourMedian,
                against,
                otherMedian,
                ourMedian / otherMedian);
    }

    private static double median(List<Double> times) {
        List<Double> sorted = times.stream().sorted().toList();
        return (sorted.get((sorted.size() - 1) / 2) + sorted.get(sorted.size() / 2)) / 2;
    }

    /** The first launch starts making the class-data archive, which must not compete with a timed run. */
    private void awaitArchive() throws IOException, InterruptedException {
        time("", 0, LAUNCHER, "--version");
        for (int second = 0; second < 600; second++) {
            Thread.sleep(1000);
            try (Stream<Path> cached = Files.list(work.resolve("cache/lpgrade"))) {
                if (cached.anyMatch(file -> file.toString().endsWith(".jsa"))) {
                    return;
                }
            }
        }
        throw new IllegalStateException("the launcher made no class-data archive");
    }

    private double baseline(Path files) throws IOException, InterruptedException {
        Path java = Path.of(System.getProperty("java.home"), "bin", "java");
        return time("", 0, java, "-cp", System.getProperty("java.class.path"), Baseline.class.getName(), files);
    }

    private long lastNumberPrinted() throws IOException {
        List<String> lines = Files.readAllLines(log);
        return Long.parseLong(lines.get(lines.size() - 1));
    }

    /** The class's own problems as the last of 30 variants. No roster tells whose variant is which. */
    private Path withVariants() throws IOException, InterruptedException {
        Path file = work.resolve("variants.yaml");
        time("", 0, LAUNCHER, "variants", Faculty.ASSIGNMENT, "--count", 29, "--out", file);
        String own = Files.readString(Faculty.ASSIGNMENT).split("problems:\n", 2)[1];
        return Files.writeString(file, Files.readString(file) + own.replaceAll("  - id: .*", "$0\n    variant: 30"));
    }

    private double late(Faculty faculty, String... options) throws IOException, InterruptedException {
        Path out = work.resolve("term");
        Path file = Files.write(work.resolve("latecomer.xlsx"), Files.readAllBytes(faculty.withSlips()));
        grade(Faculty.ASSIGNMENT, faculty.workbooks(), out, "", options);
        double seconds = grade(Faculty.ASSIGNMENT, file, out, "", options);
        PathUtils.deleteDirectory(out);
        return seconds;
    }

    private double grade(Path assignment, Path submissions, Path out, String jvmOptions, String... options)
            throws IOException, InterruptedException {
        List<Object> command = new ArrayList<>(List.of(LAUNCHER, "grade", assignment, submissions, "--out", out));
        command.addAll(List.of(options));
        return time(jvmOptions, 0, command.toArray());
    }

    private double grade(Faculty faculty, String jvmOptions, String... options)
            throws IOException, InterruptedException {
        return grade(Faculty.ASSIGNMENT, faculty, jvmOptions, options);
    }

    /** A time counts only if exactly the problems without a slip were found correct. */
    private double grade(Path assignment, Faculty faculty, String jvmOptions, String... options)
            throws IOException, InterruptedException {
        Path out = work.resolve("out");
        double seconds = grade(assignment, faculty.workbooks(), out, jvmOptions, options);
        JsonNode students =
                new JsonMapper().readTree(out.resolve("results.json")).required("students");
        long correct = students.valueStream()
                .flatMap(student -> student.required("problems").valueStream())
                .filter(problem -> problem.required("status").asString().equals("correct"))
                .count();
        if (correct != faculty.correctProblems()) {
            throw new IllegalStateException(correct + " problems were found correct, not " + faculty.correctProblems());
        }
        PathUtils.deleteDirectory(out);
        return seconds;
    }

    private double time(String jvmOptions, int expectedExit, Object... command)
            throws IOException, InterruptedException {
        ProcessBuilder process = new ProcessBuilder(
                        Stream.of(command).map(String::valueOf).toList())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        process.environment().put("LPGRADE_OPTS", jvmOptions);
        long start = System.nanoTime();
        int exit = process.start().waitFor();
        double seconds = (System.nanoTime() - start) / 1e9;
        if (exit != expectedExit) {
            throw new IllegalStateException(process.command() + " exited with " + exit + ":\n" + Files.readString(log));
        }
        return seconds;
    }
}
