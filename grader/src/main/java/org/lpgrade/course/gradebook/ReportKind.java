package org.lpgrade.course.gradebook;

/** What a student gets: the page, their own workbook with the findings marked, or the page as a PDF. */
public enum ReportKind {
    HTML,
    XLSX,
    PDF
}
