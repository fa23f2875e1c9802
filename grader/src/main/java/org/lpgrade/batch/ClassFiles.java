package org.lpgrade.batch;

import java.util.List;
import java.util.Map;
import org.lpgrade.common.Lists;
import org.lpgrade.course.Notice;
import org.lpgrade.course.gradebook.Gradebook;
import org.lpgrade.course.gradebook.GradesCsv;
import org.lpgrade.course.gradebook.GradesWorkbook;
import org.lpgrade.course.lms.Uploads;
import org.lpgrade.course.overrides.OverrideLine;
import org.lpgrade.grading.FileResult;
import org.lpgrade.render.html.Templates;
import org.lpgrade.report.classpage.ClassPage;
import org.lpgrade.store.OutputFolder;
import org.lpgrade.store.ResultCache;
import org.lpgrade.store.ResultsFile;
import org.lpgrade.store.StagedOutput;

/** The files about the whole class: the marks, what goes back to the LMS, and the class page. */
final class ClassFiles {
    private final MarkedClass marked;
    private final Gradebook gradebook;
    private final Uploads uploads;
    private final StagedOutput staged;
    private final ResultCache cache;

    ClassFiles(MarkedClass marked, Gradebook gradebook, Uploads uploads, StagedOutput staged, ResultCache cache) {
        this.marked = marked;
        this.gradebook = gradebook;
        this.uploads = uploads;
        this.staged = staged;
        this.cache = cache;
    }

    /** In the order in which to upload them. */
    List<String> uploadPaths() {
        return Lists.map(List.copyOf(uploads.files().keySet()), name -> OutputFolder.UPLOAD + name);
    }

    /** Side by side, since after one late file they are most of the run. */
    void write(Templates templates, List<Notice> notices, List<OverrideLine> overrides, int threads) {
        OrderedJobs.runAll(
                List.of(
                        () -> writePage(templates, notices, overrides),
                        this::writeUploads,
                        this::writeGrades,
                        this::writeResults),
                threads);
    }

    private void writePage(Templates templates, List<Notice> notices, List<OverrideLine> overrides) {
        Map<String, Object> page = new ClassPage(gradebook, marked.doubtfulCells())
                .model(notices, uploadPaths(), marked.possibleCopying(), overrides);
        staged.write(OutputFolder.PAGE, templates.renderBytes("class.ftlh", page));
    }

    private void writeUploads() {
        uploads.files().forEach((name, content) -> cache.write(OutputFolder.UPLOAD + name, content));
    }

    private void writeGrades() {
        byte[] csv = GradesCsv.of(gradebook);
        staged.write("grades.csv", csv);
        // The workbook has the same cells, but records when it was made: written anew, it would never be identical.
        cache.writeUnlessKept("grades.xlsx", FileResult.digest(csv), out -> GradesWorkbook.write(gradebook, out));
    }

    private void writeResults() {
        List<byte[]> parts =
                Lists.map(marked.students(), student -> student.marked().entry().json());
        ResultsFile results = new ResultsFile(marked.assignment().id(), marked.wording());
        staged.stream(OutputFolder.RESULTS, out -> results.write(parts.iterator(), out));
    }
}
