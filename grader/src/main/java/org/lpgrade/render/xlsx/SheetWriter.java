package org.lpgrade.render.xlsx;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.DataValidation;
import org.apache.poi.ss.usermodel.DataValidationHelper;
import org.apache.poi.ss.usermodel.PrintSetup;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellRangeAddressList;
import org.apache.poi.ss.util.CellUtil;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.lpgrade.math.Rational;
import org.lpgrade.render.document.Block;
import org.lpgrade.render.document.Chapter;
import org.lpgrade.render.document.Sentence;
import org.lpgrade.render.document.TableCell;
import org.lpgrade.render.document.TableCell.Role;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTCol;

/** Writes blocks down a sheet. Widths and heights are reckoned from characters, so no font is needed. */
final class SheetWriter {
    private static final int COLUMN_CHARACTERS = 11;
    private static final int PADDING = 3;
    /** A paragraph, or a line to write in, spans this many columns. */
    private static final int TEXT_COLUMNS = 8;
    /** So many columns get the fraction format, since a student may write beyond the frames. */
    private static final int SPARE_COLUMNS = 100;

    /** As much text as the tallest row shows, up to the end of a word if there is one. */
    private static final Pattern ROWFUL = Pattern.compile("(?s).{1,1500}(?:\\s|$)|.{1,1500}");

    private static final int LAST_ROW = 2000;
    private static final float LINE_POINTS = 15;
    /** A fraction whose numerator fits in so many bits can be recovered exactly from its double. */
    private static final int NUMERATOR_BITS = 30;

    private final XSSFSheet sheet;
    private final CellStyles styles;
    private final Map<Integer, Integer> widths = new HashMap<>();
    private int row;

    SheetWriter(XSSFSheet sheet, CellStyles styles) {
        this.sheet = sheet;
        this.styles = styles;
    }

    void write(String title, Chapter chapter, List<Block> blocks) {
        text(chapter.title(), styles.heading(14));
        sheet.getRow(0).setHeightInPoints(22);
        text(title, styles.muted());
        if (!chapter.source().isEmpty()) {
            text(chapter.source(), styles.muted());
        }
        row++;
        blocks.forEach(this::block);
        sheet.setDefaultColumnWidth(COLUMN_CHARACTERS);
        if (blocks.stream().anyMatch(Block.Choice.class::isInstance)) {
            takeFractions();
        }
        widths.forEach((column, width) -> sheet.setColumnWidth(column, 256 * Math.min(width, 80)));
        sheet.setFitToPage(true);
        sheet.getPrintSetup().setPaperSize(PrintSetup.A4_PAPERSIZE);
        sheet.getPrintSetup().setFitHeight((short) 0);
    }

    private void takeFractions() {
        // POI would style the columns one by one, in quadratic time.
        CTCol columns = sheet.getCTWorksheet().getColsArray(0).addNewCol();
        columns.setMin(1);
        columns.setMax(SPARE_COLUMNS);
        columns.setWidth(COLUMN_CHARACTERS);
        columns.setCustomWidth(true);
        columns.setStyle(styles.spare().getIndex());
        styles.showFractionsAsWritten(sheet, new CellRangeAddress(0, LAST_ROW, 0, SPARE_COLUMNS - 1).formatAsString());
    }

    /** A picture is left out, since few spreadsheets show SVG. */
    private void block(Block block) {
        if (block instanceof Block.Heading heading) {
            gap();
            text(heading.text(), styles.heading(12));
        } else if (block instanceof Block.Paragraph paragraph) {
            paragraph(paragraph.text().plain());
        } else if (block instanceof Block.Prose prose) {
            ROWFUL.matcher(prose.text())
                    .results()
                    .forEach(part -> paragraph(part.group().strip()));
        } else if (block instanceof Block.Space space) {
            row += space.rows();
        } else if (block instanceof Block.Program program) {
            gap();
            Stream.of(List.of(program.objective()), program.constraints(), program.signs())
                    .flatMap(List::stream)
                    .forEach(line -> text(line.plain(), styles.line()));
            gap();
        } else if (block instanceof Block.Table table) {
            table(table);
        } else if (block instanceof Block.Answer answer) {
            answer(answer);
        } else if (block instanceof Block.Choice choice) {
            choice(choice);
        } else if (block instanceof Block.Lines lines) {
            for (int i = 0; i < lines.count(); i++) {
                field(TEXT_COLUMNS);
            }
        }
    }

    /** Leaves one empty row, unless there is one. */
    private void gap() {
        if (sheet.getRow(row - 1) != null) {
            row++;
        }
    }

    private void text(String text, CellStyle style) {
        at(0, style).setCellValue(text);
        row++;
    }

    private void paragraph(String text) {
        sheet.addMergedRegionUnsafe(new CellRangeAddress(row, row, 0, TEXT_COLUMNS - 1));
        text(text, styles.paragraph());
        int lines = 1 + text.length() / (TEXT_COLUMNS * COLUMN_CHARACTERS - 6);
        sheet.getRow(row - 1).setHeightInPoints(Math.min(LINE_POINTS * lines, 400));
    }

    private void table(Block.Table table) {
        gap();
        if (!table.caption().isEmpty()) {
            text(table.caption(), styles.heading(11));
        }
        table.head().forEach(this::cells);
        table.bands().forEach(band -> band.forEach(this::cells));
        gap();
    }

    private void answer(Block.Answer answer) {
        gap();
        text(answer.label(), styles.heading(12));
        for (Block.Value value : answer.values()) {
            cells(List.of(TableCell.formula(value.name() + " =", Role.LABEL), value.cell()));
        }
        if (!answer.outcome().equals(Sentence.NONE)) {
            text(answer.outcome().plain(), styles.line());
        }
    }

    private void choice(Block.Choice choice) {
        gap();
        paragraph(choice.prompt().plain());
        DataValidationHelper helper = sheet.getDataValidationHelper();
        DataValidation offer = helper.createValidation(
                helper.createExplicitListConstraint(choice.options().toArray(String[]::new)),
                new CellRangeAddressList(row, row, 0, 0));
        offer.setShowErrorBox(false);
        sheet.addValidationData(offer);
        field(TEXT_COLUMNS / 2);
    }

    private void field(int columns) {
        sheet.addMergedRegionUnsafe(new CellRangeAddress(row, row, 0, columns - 1));
        for (int column = 0; column < columns; column++) {
            at(column, styles.ruledLine());
        }
        row++;
    }

    private void cells(List<TableCell> cells) {
        for (int column = 0; column < cells.size(); column++) {
            TableCell cell = cells.get(column);
            String text = cell.text().plain();
            Rational number = cell.number();
            if (text.length() + PADDING > COLUMN_CHARACTERS) {
                widths.merge(column, text.length() + PADDING, Math::max);
            }
            if (number != null && fitsDouble(number)) {
                at(column, styles.cell(cell.role(), number.isWhole() ? CellStyles.WHOLE : CellStyles.FRACTION))
                        .setCellValue(number.toDouble());
            } else if (!text.isEmpty()) {
                at(column, styles.cell(cell.role(), CellStyles.TYPED)).setCellValue(text);
            } else if (cell.role() != Role.OUTSIDE) {
                at(column, styles.cell(cell.role(), CellStyles.TYPED));
            }
        }
        row++;
    }

    /** Any other number is written as text, and so stays exact. */
    private static boolean fitsDouble(Rational number) {
        return number.numerator().bitLength() <= NUMERATOR_BITS
                && number.denominator().compareTo(BigInteger.valueOf(CellStyles.LARGEST_DENOMINATOR)) <= 0;
    }

    private org.apache.poi.ss.usermodel.Cell at(int column, CellStyle style) {
        var cell = CellUtil.getRow(row, sheet).createCell(column);
        cell.setCellStyle(style);
        return cell;
    }
}
