package org.lpgrade.workbook;

import java.io.IOException;
import java.util.List;
import javax.xml.stream.XMLStreamException;

/** Reads a spreadsheet file of any format. */
public final class Workbooks {
    private Workbooks() {}

    /**
     * The sheets in the workbook's order, hidden ones too.
     *
     * @throws UnreadableException when the file is no workbook, is damaged, or is past one of the {@link Limits}
     */
    public static List<Sheet> read(byte[] content, Deadline deadline) {
        Limits.checkFileSize(content.length);
        Budget budget = new Budget(deadline);
        try (Parts parts = new Parts(content, budget)) {
            return new XlsxReader(parts, budget)
                    .read("xl/workbook.xml").stream().map(Grid::toSheet).toList();
        } catch (UnreadableException refusal) {
            throw refusal;
        } catch (IOException | XMLStreamException | RuntimeException damage) {
            throw new UnreadableException(new Trouble("damaged"), damage);
        }
    }
}
