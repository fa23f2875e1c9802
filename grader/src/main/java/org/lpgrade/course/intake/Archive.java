package org.lpgrade.course.intake;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.apache.commons.io.IOUtils;
import org.lpgrade.input.Limits;
import org.lpgrade.input.Trouble;
import org.lpgrade.input.UnreadableException;

/** A zip, whose files are unpacked into memory one at a time, from any thread. Faults are {@link UnreadableException}s. */
final class Archive implements AutoCloseable {
    private static final Pattern SEPARATOR = Pattern.compile("[/\\\\]");
    private static final Set<String> NO_NAME = Set.of("", ".", "..");
    private static final Set<String> DOCUMENT_PARTS = Set.of("[Content_Types].xml", "META-INF/manifest.xml");
    /** The record that ends a zip, the longest comment after it, and the Zip64 records before it. */
    private static final int TAIL_BYTES = 22 + 0xFFFF + 76;

    private final ZipFile zip;
    private final List<FoundFile> files;

    private Archive(ZipFile zip) {
        this.zip = zip;
        this.files = Collections.list(zip.getEntries()).stream()
                .filter(entry -> !entry.isDirectory() && !entry.getName().endsWith("\\"))
                .map(entry -> new FoundFile(pathOf(entry), () -> read(entry)))
                .filter(file -> !file.path().isEmpty())
                .toList();
    }

    static Archive open(Path file, int entryLimit) {
        try {
            return open(Files.newByteChannel(file), entryLimit);
        } catch (IOException e) {
            throw new UnreadableException(new Trouble("cannot-open"), e);
        }
    }

    static Archive open(byte[] content, int entryLimit) {
        return open(new SeekableInMemoryByteChannel(content), entryLimit);
    }

    private static Archive open(SeekableByteChannel channel, int entryLimit) {
        try {
            // The directory is loaded whole, so its declared length is checked first.
            checkCount(declaredEntries(channel), entryLimit);
            Archive archive = new Archive(
                    ZipFile.builder().setSeekableByteChannel(channel).get());
            checkCount(archive.files.size(), entryLimit);
            return archive;
        } catch (IOException | RuntimeException e) {
            IOUtils.closeQuietly(channel);
            throw e instanceof UnreadableException refusal ? refusal : damaged(e);
        }
    }

    /** In the archive's own order, litter included. */
    List<FoundFile> files() {
        return files;
    }

    /** A workbook or another office document is a zip too, whatever it is called. */
    boolean isDocument() {
        return DOCUMENT_PARTS.stream().anyMatch(part -> zip.getEntry(part) != null);
    }

    @Override
    public void close() {
        ZipFile.closeQuietly(zip);
    }

    private static void checkCount(long entries, int limit) {
        if (entries > limit) {
            throw Limits.exceeded("archive-too-many", limit);
        }
    }

    private static long declaredEntries(SeekableByteChannel channel) throws IOException {
        channel.position(Math.max(0, channel.size() - TAIL_BYTES));
        byte[] tail = Channels.newInputStream(channel).readAllBytes();
        String text = new String(tail, StandardCharsets.ISO_8859_1);
        ByteBuffer numbers = ByteBuffer.wrap(tail).order(ByteOrder.LITTLE_ENDIAN);
        int end = text.lastIndexOf("PK\5\6");
        if (end < 0) {
            throw new IOException("no end of the central directory");
        }
        int entries = Short.toUnsignedInt(numbers.getShort(end + 10));
        int end64 = text.lastIndexOf("PK\6\6", end);
        return entries == 0xFFFF && end64 >= 0 ? numbers.getLong(end64 + 32) : entries;
    }

    private static List<String> pathOf(ZipArchiveEntry entry) {
        String name = entry.getNameSource() == ZipArchiveEntry.NameSource.NAME
                ? FileNames.decode(entry.getRawName())
                : FileNames.composed(entry.getName());
        return SEPARATOR
                .splitAsStream(name)
                .filter(part -> !NO_NAME.contains(part))
                .toList();
    }

    private byte[] read(ZipArchiveEntry entry) {
        if (entry.getGeneralPurposeBit().usesEncryption()) {
            throw new UnreadableException(new Trouble("archive-password"));
        }
        Limits.checkFileSize(entry.getSize());
        try (InputStream stream = zip.getInputStream(entry)) {
            // An entry that is longer than it declares fails the checksum.
            byte[] content = stream.readNBytes((int) entry.getSize());
            CRC32 checksum = new CRC32();
            checksum.update(content);
            if (checksum.getValue() != entry.getCrc()) {
                throw new IOException("wrong checksum");
            }
            return content;
        } catch (IOException | RuntimeException e) {
            throw damaged(e);
        }
    }

    private static UnreadableException damaged(Exception cause) {
        return new UnreadableException(new Trouble("archive-damaged"), cause);
    }
}
