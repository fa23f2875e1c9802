package org.lpgrade.input.file;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import javax.xml.stream.XMLStreamException;
import org.lpgrade.input.Bytes;
import org.lpgrade.input.Grid;
import org.lpgrade.input.Limits;
import org.lpgrade.input.ReadingBudget;
import org.lpgrade.input.Sheet;
import org.lpgrade.input.Trouble;
import org.lpgrade.input.UnreadableException;
import org.lpgrade.input.csv.CsvReader;
import org.lpgrade.input.document.DocumentSheet;
import org.lpgrade.input.docx.DocxReader;
import org.lpgrade.input.formula.Formulas;
import org.lpgrade.input.ods.OdsReader;
import org.lpgrade.input.odt.OdtReader;
import org.lpgrade.input.xls.XlsReader;
import org.lpgrade.input.xlsx.XlsxReader;
import org.lpgrade.input.xml.Xml;
import org.lpgrade.input.xml.ZipParts;

/** Reads a spreadsheet or a text document of any format, which its content tells. No macro runs and no link is followed. */
public final class Workbooks {
    private static final String ZIP = "PK\3\4";
    private static final String COMPOUND_FILE = "\u00D0\u00CF\u0011\u00E0";

    private Workbooks() {}

    /**
     * The sheets in the workbook's order, hidden ones too. A text document is one sheet.
     *
     * @throws UnreadableException when the file is no workbook, is damaged, or is past one of the {@link Limits}
     */
    public static List<Sheet> read(byte[] content) {
        Limits.checkFileSize(content.length);
        ReadingBudget budget = new ReadingBudget();
        try {
            return sheets(content, budget);
        } catch (UnreadableException refusal) {
            throw refusal;
        } catch (IOException | XMLStreamException | RuntimeException | StackOverflowError damage) {
            // Parsers report damage in every way there is, from a bad index to a loop of nested records.
            throw new UnreadableException(new Trouble("damaged"), damage);
        }
    }

    /** Whether the file is a .docx or an .odt, by a look at its list of parts. */
    public static boolean isDocument(byte[] content) {
        if (!Bytes.startsWith(content, ZIP)) {
            return false;
        }
        try (ZipParts parts = new ZipParts(content, new ReadingBudget())) {
            return DocxReader.recognises(parts) || OdtReader.recognises(parts);
        } catch (IOException | XMLStreamException | RuntimeException damage) {
            return false;
        }
    }

    private static List<Sheet> sheets(byte[] content, ReadingBudget budget) throws IOException, XMLStreamException {
        if (Bytes.startsWith(content, ZIP)) {
            return zipped(content, budget);
        }
        if (Bytes.startsWith(content, COMPOUND_FILE)) {
            try (CompoundFile file = new CompoundFile(content)) {
                return file.isEncryptedZip()
                        ? zipped(file.decrypt(), budget)
                        : settled(new XlsReader(budget).read(file.xls()), budget);
            }
        }
        if (OdsReader.isFlat(content)) {
            try (Xml xml = new Xml(new ByteArrayInputStream(content), budget)) {
                return settled(new OdsReader(xml, budget).read(), budget);
            }
        }
        Optional<String> other = OtherFiles.bySignature(content);
        if (other.isPresent()) {
            throw new UnreadableException(other.get());
        }
        return settled(List.of(CsvReader.read(content, budget)), budget);
    }

    private static List<Sheet> zipped(byte[] content, ReadingBudget budget) throws IOException, XMLStreamException {
        try (ZipParts parts = new ZipParts(content, budget)) {
            Optional<String> workbook = XlsxReader.workbookIn(parts, budget);
            if (workbook.isPresent()) {
                return settled(new XlsxReader(parts, budget).read(workbook.get()), budget);
            }
            if (DocxReader.recognises(parts)) {
                return List.of(DocumentSheet.of(DocxReader.read(parts, budget), budget));
            }
            if (OdtReader.recognises(parts)) {
                return List.of(DocumentSheet.of(OdtReader.read(parts, budget), budget));
            }
            if (OdsReader.recognises(parts)) {
                return settled(OdsReader.read(parts, budget), budget);
            }
            throw new UnreadableException(OtherFiles.byParts(parts));
        }
    }

    private static List<Sheet> settled(List<Grid> grids, ReadingBudget budget) {
        Formulas.settle(grids, budget);
        return grids.stream().map(Grid::toSheet).toList();
    }
}
