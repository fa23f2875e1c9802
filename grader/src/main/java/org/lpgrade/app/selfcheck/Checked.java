package org.lpgrade.app.selfcheck;

import java.util.Map;
import java.util.function.Supplier;
import org.lpgrade.grading.StudentResult;

/** The outcome of one upload, with the two ways to answer: the values of a page, and JSON. */
record Checked(StudentResult result, Supplier<Map<String, Object>> page, Supplier<String> json) {}
