package org.lpgrade.input.file;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.security.GeneralSecurityException;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.hssf.OldExcelFormatException;
import org.apache.poi.hssf.record.MulBlankRecord;
import org.apache.poi.hssf.record.RecordFactoryInputStream;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.crypt.Decryptor;
import org.apache.poi.poifs.crypt.EncryptionInfo;
import org.apache.poi.poifs.filesystem.DirectoryNode;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.lpgrade.input.CompoundFiles;
import org.lpgrade.input.Limits;
import org.lpgrade.input.Trouble;
import org.lpgrade.input.UnreadableException;

/** The container of older Office files, which also wraps an encrypted .xlsx. */
final class CompoundFile implements Closeable {
    /** Excel hashes a password 100,000 times. A file may ask for any number, and hashing cannot be interrupted. */
    private static final int MOST_HASHES = 1_000_000;

    /** POI's model keeps empty formatted cells and rows as well. */
    private static final int MOST_RECORDS = 3 * Limits.CELLS;

    private final POIFSFileSystem files;
    private final DirectoryNode root;

    CompoundFile(byte[] content) throws IOException {
        files = CompoundFiles.open(content);
        root = files.getRoot();
    }

    boolean isEncryptedZip() {
        return root.hasEntryCaseInsensitive(Decryptor.DEFAULT_POIFS_ENTRY);
    }

    /** Excel encrypts a merely write-protected workbook with a published password, and opens it without asking. */
    byte[] decrypt() throws IOException {
        if (!root.hasEntryCaseInsensitive(EncryptionInfo.ENCRYPTION_INFO_ENTRY)) {
            throw new UnreadableException("password");
        }
        try {
            EncryptionInfo encryption = new EncryptionInfo(root);
            Decryptor decryptor = encryption.getDecryptor();
            if (encryption.getVerifier().getSpinCount() > MOST_HASHES
                    || !decryptor.verifyPassword(Decryptor.DEFAULT_PASSWORD)) {
                throw new UnreadableException("password");
            }
            try (InputStream plain = decryptor.getDataStream(root)) {
                return plain.readNBytes(Limits.FILE_BYTES);
            }
        } catch (GeneralSecurityException | EncryptedDocumentException e) {
            throw new UnreadableException(new Trouble("password"), e);
        }
    }

    /** The workbook of an .xls file. Any other document is refused by name. */
    HSSFWorkbook xls() throws IOException {
        if (root.hasEntryCaseInsensitive("WordDocument")) {
            throw new UnreadableException("word");
        }
        if (root.hasEntryCaseInsensitive("PowerPoint Document")) {
            throw new UnreadableException("presentation");
        }
        try {
            checkRecordCount(streamName());
            return new HSSFWorkbook(root, false);
        } catch (EncryptedDocumentException e) {
            throw new UnreadableException(new Trouble("password"), e);
        } catch (OldExcelFormatException e) {
            throw new UnreadableException(new Trouble("old-excel"), e);
        }
    }

    private String streamName() {
        if (!root.hasEntryCaseInsensitive("Workbook") && !root.hasEntryCaseInsensitive("Book")) {
            throw new UnreadableException("not-a-workbook");
        }
        return HSSFWorkbook.getWorkbookDirEntryName(root);
    }

    private void checkRecordCount(String stream) throws IOException {
        try (InputStream in = root.createDocumentInputStream(stream)) {
            RecordFactoryInputStream records = new RecordFactoryInputStream(in, false);
            int count = 0;
            for (var record = records.nextRecord(); record != null; record = records.nextRecord()) {
                count += record instanceof MulBlankRecord blanks ? blanks.getNumColumns() : 1;
                if (count > MOST_RECORDS) {
                    throw Limits.exceeded("too-many-cells", Limits.CELLS);
                }
            }
        }
    }

    @Override
    public void close() throws IOException {
        files.close();
    }
}
