package org.lpgrade.input.xml;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.lpgrade.input.Limits;
import org.lpgrade.input.ReadingBudget;
import org.lpgrade.input.UnreadableException;

/** The parts of a zipped document. Only those that are asked for get unpacked, so pictures cost nothing. */
public final class ZipParts implements Closeable {
    private final ZipFile zip;
    private final ReadingBudget budget;
    private final Map<String, ZipArchiveEntry> entries = new HashMap<>();

    public ZipParts(byte[] content, ReadingBudget budget) throws IOException {
        checkCount(content);
        this.budget = budget;
        this.zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(content))
                .setIgnoreLocalFileHeader(true)
                .get();
        long declared = 0;
        for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
            entries.putIfAbsent(key(entry.getName()), entry);
            Limits.checkUnpackedSize(entry.getSize());
            declared += entry.getSize();
        }
        Limits.checkUnpackedSize(declared);
    }

    /** The directory of a zip is loaded whole, so its records are counted by their signature beforehand. */
    private static void checkCount(byte[] content) {
        int records = 0;
        for (int i = 3; i < content.length; i++) {
            if (content[i] == 2 && content[i - 1] == 1 && content[i - 2] == 'K' && content[i - 3] == 'P') {
                records++;
            }
        }
        if (records > Limits.PARTS) {
            throw Limits.exceeded("too-many-parts", Limits.PARTS);
        }
    }

    /** Excel ignores the case of a name, and some zip programs write backslashes. */
    private static String key(String name) {
        String key = name.replace('\\', '/').toLowerCase(Locale.ROOT);
        return key.startsWith("/") ? key.substring(1) : key;
    }

    public boolean has(String name) {
        return entries.containsKey(key(name));
    }

    /** Tests the names in lower case. */
    public boolean hasAny(Predicate<String> name) {
        return entries.keySet().stream().anyMatch(name);
    }

    public List<ZipArchiveEntry> entries() {
        return Collections.list(zip.getEntries());
    }

    public Xml xml(String name) throws IOException, XMLStreamException {
        return new Xml(open(name), budget);
    }

    /** What is read from the stream counts towards the limits. */
    public InputStream open(String name) throws IOException {
        ZipArchiveEntry entry = entries.get(key(name));
        if (entry == null) {
            throw new IOException("no part " + name);
        }
        if (entry.getGeneralPurposeBit().usesEncryption()) {
            throw new UnreadableException("password");
        }
        return new Unpacking(zip.getInputStream(entry), entry.getCrc(), budget);
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }

    /** Counts what really comes out, since the declared size may lie, and fails at the end if a byte has changed. */
    private static final class Unpacking extends CheckedInputStream {
        private final long checksum;
        private final ReadingBudget budget;

        Unpacking(InputStream stream, long checksum, ReadingBudget budget) {
            super(stream, new CRC32());
            this.checksum = checksum;
            this.budget = budget;
        }

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            int count = super.read(buffer, offset, length);
            if (count >= 0) {
                budget.unpacked(count);
            } else if (getChecksum().getValue() != checksum) {
                throw new IOException("wrong checksum");
            }
            return count;
        }
    }
}
