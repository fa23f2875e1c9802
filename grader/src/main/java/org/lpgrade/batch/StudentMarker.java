package org.lpgrade.batch;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.Semaphore;
import java.util.function.Function;
import org.lpgrade.common.Lists;
import org.lpgrade.course.Notice;
import org.lpgrade.course.intake.KeptFile;
import org.lpgrade.course.overrides.Overrides;
import org.lpgrade.course.roster.Student;
import org.lpgrade.exercise.Code;
import org.lpgrade.exercise.ProblemResult;
import org.lpgrade.exercise.Ruling;
import org.lpgrade.grading.StudentResult;
import org.lpgrade.grading.Submission;
import org.lpgrade.grading.SubmittedFile;
import org.lpgrade.input.Trouble;
import org.lpgrade.report.classpage.DoubtfulCells;
import org.lpgrade.store.FileStamp;
import org.lpgrade.store.KeptResult;
import org.lpgrade.store.Originals;
import org.lpgrade.store.ResultCache;
import org.lpgrade.store.ResultsFile;
import org.lpgrade.store.StagedOutput;

/** Marks a student's work and writes their reports, unless the last run's are still right. Safe to share between threads. */
final class StudentMarker {
    /** The heap that the largest workbook within the limits may need. */
    private static final long HEAP_PER_LARGE_FILE = 256L << 20;

    private static final int LARGE_FILE_BYTES = 1 << 20;

    /**
     * One student's marks and reports.
     *
     * @param entry as the cache has it
     * @param faults reports that we failed to make
     */
    record Marked(KeptResult kept, ResultCache.Entry entry, List<Notice> faults) {}

    private final Function<Submission, StudentResult> grader;
    private final Overrides overrides;
    private final ReportWriter reports;
    private final ResultsFile results;
    private final ResultCache cache;
    private final StagedOutput staged;
    private final Semaphore largeFiles =
            new Semaphore((int) Math.max(1, Math.min(1024, Runtime.getRuntime().maxMemory() / HEAP_PER_LARGE_FILE)));

    StudentMarker(
            Function<Submission, StudentResult> grader,
            Overrides overrides,
            ReportWriter reports,
            ResultsFile results,
            ResultCache cache,
            StagedOutput staged) {
        this.grader = grader;
        this.overrides = overrides;
        this.reports = reports;
        this.results = results;
        this.cache = cache;
        this.staged = staged;
    }

    Marked mark(Student student, String slug, List<KeptFile> files, Originals originals) {
        String key = key(student, slug, files);
        Marked marked = cache.earlier(key)
                .flatMap(entry -> stillRight(entry, student, files))
                .orElseGet(() -> markAnew(student, slug, files, originals));
        if (marked.faults().isEmpty() && isLasting(marked.kept().computed(student))) {
            cache.put(key, marked.entry());
        }
        return marked;
    }

    private Optional<Marked> stillRight(ResultCache.Entry entry, Student student, List<KeptFile> files) {
        KeptResult kept = entry.result();
        StudentResult ruled = overrides
                .apply(student, kept.computed(student), KeptFile.work(files))
                .result();
        return rulings(ruled).equals(kept.rulings()) && staged.keep(kept.stamps())
                ? Optional.of(new Marked(kept, entry, List.of()))
                : Optional.empty();
    }

    private Marked markAnew(Student student, String slug, List<KeptFile> files, Originals originals) {
        List<KeptFile> loaded = Lists.filter(files, file -> file.trouble() == null);
        List<FileStamp> stamps = Lists.map(loaded, file -> staged.stamp(file.path()));
        int permits = Lists.any(stamps, stamp -> stamp.size() > LARGE_FILE_BYTES) ? 1 : 0;
        largeFiles.acquireUninterruptibly(permits);
        try {
            StudentResult computed = grader.apply(new Submission(
                    student.id(), student.name(), Lists.map(files, originals::toMark), student.assignedVariant()));
            StudentResult ruled =
                    overrides.apply(student, computed, KeptFile.work(files)).result();
            List<SubmittedFile> present = Lists.map(
                    Lists.indices(loaded.size(), i -> stamps.get(i).size() >= 0), i -> originals.toMark(loaded.get(i)));
            ReportWriter.Written written = reports.write(student, slug, ruled, present);
            List<FileStamp> reported = Lists.map(written.reports(), report -> staged.stamp(report.path()));
            KeptResult kept = KeptResult.of(
                    computed,
                    DoubtfulCells.of(computed, present),
                    rulings(ruled),
                    written.reports(),
                    Lists.concat(stamps, reported));
            return new Marked(kept, new ResultCache.Entry(kept, results.part(ruled)), written.faults());
        } finally {
            largeFiles.release(permits);
        }
    }

    /** All that a result and its reports depend on besides the {@link RunKey} and the overrides. */
    private static String key(Student student, String slug, List<KeptFile> files) {
        List<String> parts =
                new ArrayList<>(List.of(student.id(), student.name(), slug, String.valueOf(student.assignedVariant())));
        for (KeptFile file : files) {
            Trouble trouble = file.trouble();
            parts.add(file.name());
            parts.add(trouble == null ? file.sha256() + file.path() : trouble.code() + new TreeMap<>(trouble.facts()));
        }
        return String.join("\0", parts);
    }

    /** All that overrides can change in a result. The lines' places in their file are no part of it. */
    private static String rulings(StudentResult result) {
        List<String> parts = new ArrayList<>(List.of(String.valueOf(result.variant())));
        for (ProblemResult problem : result.problems()) {
            Ruling ruling = problem.ruling();
            if (ruling != null) {
                parts.addAll(List.of(
                        problem.id(), problem.status().name(), problem.score().toString(), ruling.comment()));
            }
        }
        return String.join("\0", parts);
    }

    /** A fault of ours may be a lack of memory, and a file that would not open may have been locked. */
    private static boolean isLasting(StudentResult result) {
        return Lists.none(result.problems(), problem -> problem.has(Code.INTERNAL_ERROR))
                && Lists.none(
                        result.files(),
                        file -> file.trouble() != null && file.trouble().code().equals("cannot-open"));
    }
}
