package org.lpgrade.grading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lpgrade.grading.Marking.faults;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lpgrade.Homework;
import org.lpgrade.assignment.Problem;
import org.lpgrade.exercise.Code;
import org.lpgrade.exercise.ProblemResult;
import org.lpgrade.input.file.Workbooks;
import org.lpgrade.samples.WordReport;

class WordReportTest {
    private static final String[] STATEMENT = {"maximize: 2x1 + 7x2", "subject_to: [-2x1 + 3x2 <= 14, x1 + x2 <= 8]"};
    private static final Problem PROBLEM = Marking.problem(STATEMENT);
    private static final String HEADER = "Базис,B,x_{1},x_{2},x_{3},x_{4}\n";
    private static final String FIRST = HEADER + "x3,14,-2,3,1,0\nx4,8,1,1,0,1\nF,0,-2,-7,0,0";
    private static final String SECOND =
            HEADER + "x2,4^{2}/_{3},$-2/3$,1,$1/3$,0\nx4,3^{1}/_{3},1^{2}/_{3},0,-1/3,1\nF,32$2/3$,-6^{2}/_{3},0,7/3,0";
    private static final String LAST = HEADER + "x2,6,0,1,1/5,2/5\nx1,2,1,0,-1/5,3/5\nF,46,0,0,1,4";

    private static WordReport opening() {
        return new WordReport()
                .say("□", "Лабораторная работа № 2", "Вариант 14")
                .table("Выполнил:,Студент\nПроверил:,Преподаватель")
                .say("$F=2x_1+7x_2→max$", "$-2x_1+3x_2+x_3=14$", "$x_1+x_2+x_4=8$");
    }

    /** Its tableaux are tables 2, 4 and 5. */
    private static WordReport solved(String second) {
        return opening()
                .table(FIRST)
                .say("X0 = (0; 0; 14; 8), F = 0. План не оптимален.", "min(14/3; 8/1) = 14/3")
                .table("14 : 3,-2 : 3,3 : 3,1 : 3\n8-(14•1):3,1-(-2•1):3,1-(3•1):3,0-(1•1):3")
                .say("Новая таблица:")
                .table(second)
                .say("x1 = 0, x2 = 14/3, F = 98/3", "a21 = 1 - (-2)*1/3 = 5/3")
                .table(LAST);
    }

    private static ProblemResult mark(Problem problem, WordReport report) {
        return Marking.mark(List.of(problem), Workbooks.read(report.docx()))
                .problems()
                .get(0);
    }

    private static ProblemResult mark(WordReport report) {
        return mark(PROBLEM, report);
    }

    private static ProblemResult endingWith(String paragraphs) {
        return mark(solved(SECOND).say(paragraphs.split("¶")));
    }

    @Test
    void aSlipIsNamedByItsTable() {
        ProblemResult result = mark(solved(SECOND.replace("7/3", "8/3")));
        assertThat(faults(result)).containsExactly("wrong-cell Table 4!E4");
        assertThat(result.tableaux()).isEqualTo(3);
        assertThat(result.work().excerpts().get(1).pivot()).hasToString("C3");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Оптимальный план можно записать так:¶x_{1} = 2, x_{2} = 6¶F(X) = 2•2 + 7•6 = 46",
                "Відповідь: $X=(2;6;0;0)$, $F_m=46$.¶Висновок: у роботі № 15 розв’язано задачу.",
                "Ответ: X = (x2; x1) = (6; 2)",
                "Ответ: x1 = 2, x2 = 6; F(2; 6; 0; 0; 0; 0) = 46",
                "Ответ: x1 = 2, x2 = 6, F' = -46",
                "Ответ: $x_1=2$$x_2=6$",
                "Ответ: при x1 = 2 и x2 = 6 функция F = 2 x1 + 7 x2 = 46",
                "Ответ: F = 46 ≈ 50",
                "Ответ: □ (см. рисунок 17)",
                "Ответ: выпускать надо оба изделия, как показано в разделе 17",
                "Fmin = -46, значит¶Ответ: Fmax = 46",
                "∆1 = 2*1 + 7*0 - 2 = 0¶∆3 = 7/5 - 2/5 = 1¶Все оценки неотрицательны, см. таблицу 15.",
                "Если запас вырастет до 20, то x1 = 0,8 и F = 52.",
                "Если в столбце нет положительных элементов, то целевая функция задачи не ограничена.",
                "Задание 2¶Оптимальное решение: x1 = 2, x2 = 5, F = 17",
                "x1 = 2, x2 = 6, F = 46¶Задача 3. Решить графически¶□¶Ответ: x1 = 2, x2 = 1, F = 17",
                "Итак, F = 46.¶Решим двойственную задачу.¶Ответ: y1 = 1, y2 = 4, Z = -17",
                "Список литературы¶1. Учебник. – М., 1986. – 319 с."
            })
    void proseAfterRightWorkCostsNothing(String prose) {
        assertThat(faults(endingWith(prose))).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Ответ: x_{1} = 2, x_{2} = 6, F = 64                                  | wrong-answer
            План оптимален. ОТВЕТ:¶$X=(2;5)$                                     | wrong-answer
            ∆1 = 0¶∆2 = 0¶∆3 = 1¶∆4 = 4¶Оптимальный план:¶x1 = 2¶x2 = 6¶F = 64   | wrong-answer
            Answer: 64                                                           | wrong-answer
            Відповідь: максимальний прибуток становить 64 грн.                   | wrong-answer
            Ответ: целевая функция не ограничена                                 | wrong-answer
            Таким образом, максимальная прибыль составит 64 руб.                 | unsure-answer
            F = 46¶Ответ: F = 46000 руб.                                         | unsure-answer
            Задача 2¶Ответ: x1 = 2, x2 = 1, F = 17                               | unsure-answer
            """)
    void aWrongAnswerInProseIsNoticed(String prose, String code) {
        assertThat(faults(endingWith(prose))).containsExactly(code);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"7¶3", "2¶1/3", "7/3¶-4", "7\\3", "7/3 ≈ 2.33", "2.33 (7/3)", "7/3∗", "∆_{3} = 7·1/3 - 0 = $7/3$"
            })
    void aCellMayHoldMoreThanItsNumber(String cell) {
        assertThat(faults(mark(solved(SECOND.replace("7/3", cell))))).isEmpty();
        assertThat(faults(mark(solved(SECOND.replace("7/3", cell.replace('3', '9'))))))
                .containsExactly("wrong-cell Table 4!E4");
    }

    @Test
    void tableauxTypedAsTextGoToReview() {
        assertThat(faults(mark(new WordReport().say("│ 14 │ -2 │ 3 │ 1 │ 0 │", "│ 8 │ 1 │ 1 │ 0 │ 1 │"))))
                .containsExactly("unmatched-work");
    }

    @Test
    void anAnswerIsNamedByItsSentence() {
        assertThat(Marking.only(endingWith("Готово. Ответ: F = 64"), Code.WRONG_ANSWER)
                        .place())
                .satisfies(
                        place -> assertThat(place.sheet() + "!" + place.range()).isEqualTo("Text after table 5!A2"));
    }

    @Test
    void anAnswerMayStandInATable() {
        assertThat(faults(mark(solved(SECOND).say("Ответ:").table("x1,x2,F\n2,6,64"))))
                .containsExactly("wrong-answer");
        assertThat(faults(mark(solved(SECOND).say("Ответ:").table("x1,x2,F\n2,6,46"))))
                .isEmpty();
        assertThat(faults(mark(solved(SECOND).say("Ответ:").table("x1,2\nx2,6\nF,64"))))
                .containsExactly("wrong-answer");
    }

    @Test
    void whatAPictureHidesGoesToReview() {
        for (WordReport report : List.of(
                opening().say("□", "□", "□", "Ответ: F = 46"),
                opening().say("□").table(SECOND).say("").table(LAST),
                opening().table(FIRST).say("□").table(LAST),
                opening().table(FIRST).say("").table(SECOND).say("□"),
                solved(SECOND.replace("$1/3$", "□")),
                solved(SECOND.replaceAll("\\$-?\\d/3\\$|\\^\\{\\d}/_\\{3}", "□")))) {
            ProblemResult result = mark(report);
            assertThat(result.status()).as("%s", faults(result)).isEqualTo(ProblemResult.Status.REVIEW);
            assertThat(faults(result)).noneMatch(fault -> fault.startsWith("wrong"));
        }
    }

    @Test
    void picturesForNamesAndGraphsDoNoHarm() {
        String tables = String.join("\n\n", FIRST, SECOND, LAST).replaceAll("x_\\{\\d}|x\\d", "□");
        assertThat(faults(mark(opening().tables(tables, "□")))).isEmpty();
    }

    @Test
    void aTableauMayBeCutByAPageBreak() {
        for (String cut : List.of("\n\nx4,3", "\n\n" + HEADER + "x4,3")) {
            String tables = String.join("\n\n", FIRST, SECOND.replace("\nx4,3", cut), LAST);
            ProblemResult result = mark(opening().tables(tables, "Продолжение таблицы 2"));
            assertThat(faults(result)).isEmpty();
            assertThat(result.tableaux()).isEqualTo(3);
        }
    }

    @Test
    void workThatStopsEarlyIsNotExcusedByItsArithmetic() {
        WordReport report = opening()
                .table(FIRST)
                .say("")
                .table(SECOND)
                .say("X = (0; 14/3; 0; 10/3)", "∆1 = 7*(-2/3) - 2 = -20/3", "Ответ: x1 = 0, x2 = 14/3, F = 98/3");
        assertThat(faults(mark(report))).containsExactly("stopped-early");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Ответ: F = 46", "Получен оптимальный план."})
    void solvingAgainWithAnotherStockIsNoPartOfTheWork(String closing) {
        String again = String.join(
                "\n\n",
                FIRST.replace("x4,8", "x4,13"),
                SECOND.replace("3^{1}/_{3}", "25/3"),
                LAST.replace("x2,6", "x2,8").replace("x1,2", "x1,5").replace("46", "66"));
        ProblemResult result =
                mark(solved(SECOND).say(closing, "Увеличим запас до 13.").tables(again, ""));
        assertThat(faults(result)).isEmpty();
        assertThat(result.tableaux()).isEqualTo(3);
    }

    @Test
    void theHeaderOfAFurtherTableIsNoAnswer() {
        String further = "x1,x2,x3,x4\n71,72,73,74\n81,82,83,84";
        assertThat(faults(mark(solved(SECOND).say("Ответ:").table(further)))).isEmpty();
        String sheet = Homework.RIGHT + "Answer: F = 1112/19\n\n" + further;
        assertThat(faults(Homework.grade("work.xlsx", Homework.xlsx(sheet))
                        .problems()
                        .get(0)))
                .isEmpty();
    }

    @Test
    void theDualIsReadFromParagraphs() {
        Problem values = Marking.problem(STATEMENT[0], STATEMENT[1], "task: solve-with-dual");
        WordReport report = solved(SECOND).say("F = 46", "Решение двойственной задачи:");
        assertThat(faults(mark(values, report.say("$y_1=1$, $y_2=4$")))).isEmpty();

        Problem dual = Marking.problem(STATEMENT[0], STATEMENT[1], "task: dual");
        WordReport written = new WordReport()
                .say("Двойственная задача:", "$G=14y_1+8y_2→min$", "$-2y_1+y_2≥2$", "$3y_1+y_2≥7$", "y_{1}, y_{2} ≥ 0");
        assertThat(mark(dual, written).status()).isEqualTo(ProblemResult.Status.CORRECT);
    }
}
