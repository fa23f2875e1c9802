package org.lpgrade.input;

import java.time.LocalDate;

/** What a cell stores; for a formula, its result. */
public sealed interface Content {
    /** A finite number, whatever format shows it. */
    record Numeric(double value) implements Content {}

    /** Text as typed, never empty. Numbers in a CSV file are text. */
    record Text(String text) implements Content {}

    /** A number in a date format: often a fraction that the spreadsheet misread. */
    record Date(LocalDate date) implements Content {}

    /** An error value, such as {@code #DIV/0!}. */
    record ErrorValue(String code) implements Content {}

    /** A formula with no stored result that we could not evaluate: the student is not at fault. */
    record Uncalculated() implements Content {}
}
