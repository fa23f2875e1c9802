package org.lpgrade.report.student;

import org.lpgrade.assignment.Assignment;
import org.lpgrade.grading.Grader;
import org.lpgrade.grading.StudentResult;
import org.lpgrade.grading.Submission;

/** Grades as the {@code grade} command does, then applies {@link SelfCheckFilter}. Safe to share between threads. */
public final class SelfChecker {
    private final Grader grader;
    private final Assignment assignment;

    public SelfChecker(Assignment assignment) {
        this.grader = new Grader(assignment);
        this.assignment = assignment;
    }

    public StudentResult check(Submission submission) {
        return SelfCheckFilter.apply(assignment, grader.grade(submission));
    }
}
