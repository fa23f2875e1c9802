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
import org.lpgrade.course.roster.Roster;
import org.lpgrade.grading.FileResult;
import org.lpgrade.render.html.Templates;
import org.lpgrade.report.classpage.ClassPage;
import org.lpgrade.store.OutputFolder;
import org.lpgrade.store.ResultCache;
import org.lpgrade.store.StagedOutput;

/** Writes the files about the whole class: the marks, what goes back to the LMS, and the class page. */
record ClassFiles(Gradebook gradebook, StagedOutput staged, ResultCache cache) {
    void writeGrades() {
        byte[] csv = GradesCsv.of(gradebook);
        staged.write("grades.csv", csv);
        // The workbook has the same cells, but records when it was made: written anew, it would never be identical.
        cache.writeUnlessKept("grades.xlsx", FileResult.digest(csv), out -> GradesWorkbook.write(gradebook, out));
    }

    /** Gives the paths, in the order in which to upload them, and adds to the {@code notices}. */
    List<String> writeUploads(Roster roster, byte[] rosterContent, List<Notice> notices) {
        Uploads uploads = Uploads.of(gradebook, roster, rosterContent, staged::read);
        uploads.files().forEach((name, content) -> staged.stream(OutputFolder.UPLOAD + name, content));
        notices.addAll(uploads.notices());
        return Lists.map(List.copyOf(uploads.files().keySet()), name -> OutputFolder.UPLOAD + name);
    }

    void writePage(
            Templates templates,
            List<Notice> notices,
            List<String> uploads,
            MarkedClass marked,
            List<OverrideLine> overrides) {
        Map<String, Object> page = new ClassPage(gradebook, marked.doubtfulCells())
                .model(notices, uploads, marked.possibleCopying(), overrides);
        staged.write(OutputFolder.PAGE, templates.renderBytes("class.ftlh", page));
    }
}
