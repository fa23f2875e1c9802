package org.lpgrade.marking;

import org.lpgrade.assignment.Assignment;

/** The one grading entry point, for a batch, a self-check and the server alike. Safe to share between threads. */
public final class Grader {
    private final Assignment assignment;

    public Grader(Assignment assignment) {
        this.assignment = assignment;
    }

    /** Always gives a result: an unreadable file, or a fault of ours, is part of it. */
    public StudentResult grade(Submission submission) {
        return new StudentResult(
                submission.id(),
                submission.name(),
                submission.files().stream()
                        .map(file -> new FileResult(file.name(), "", null))
                        .toList(),
                submission.variant(),
                assignment.problemsOf(submission.variant()).stream()
                        .map(ProblemResult::missing)
                        .toList());
    }
}
