package org.lpgrade.store;

import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.zip.CRC32;
import java.util.zip.CheckedOutputStream;
import org.lpgrade.common.FileContent;

/**
 * The results of the last run, kept so that the next one marks only what has changed. It holds nothing that cannot be
 * worked out again: a file that is missing, damaged or made under another {@link RunKey} is taken for an empty one.
 * Safe to share between threads.
 *
 * <p>The file is a series of blocks, each after its length: the run's key, then a key, a record and a text for each
 * entry. A CRC-32 of them all ends it.
 */
public final class ResultCache {
    public static final String FILE = ".lpgrade-cache";

    private static final RecordCodec<KeptResult> RESULTS = new RecordCodec<>(KeptResult.class);
    private static final RecordCodec<FileStamp> STAMPS = new RecordCodec<>(FileStamp.class);

    /** One student's result, and their part of results.json. */
    public static final class Entry {
        private final byte[] encoded;
        private final byte[] json;

        public Entry(KeptResult result, byte[] json) {
            this(RESULTS.encode(result), json);
        }

        private Entry(byte[] encoded, byte[] json) {
            this.encoded = encoded;
            this.json = json;
        }

        public KeptResult result() {
            return RESULTS.decode(encoded);
        }

        public byte[] json() {
            return json;
        }
    }

    private final String runKey;
    private final StagedOutput staged;
    private final Map<String, Entry> earlier;
    private final Map<String, Entry> present = new ConcurrentHashMap<>();

    /** With {@code fresh}, the earlier results are not used. */
    public ResultCache(String runKey, StagedOutput staged, boolean fresh) {
        this.runKey = runKey;
        this.staged = staged;
        this.earlier = fresh ? Map.of() : read(staged.fileOf(FILE), runKey);
    }

    public Optional<Entry> earlier(String key) {
        return Optional.ofNullable(earlier.get(key));
    }

    /** Only what is put during a run is there for the next. */
    public void put(String key, Entry entry) {
        present.put(key, entry);
    }

    /** Writes a file that is costly, or differs each time, unless the one in the folder came from equal sources. */
    public void writeUnlessKept(String path, String sources, FileContent content) {
        String key = path + "\n" + sources;
        if (!earlierStamp(key).map(List::of).map(staged::keep).orElse(false)) {
            staged.stream(path, content);
        }
        putStamp(key, path);
    }

    /** Writes a file that the next run may ask for with {@link #intact}. */
    public void write(String path, FileContent content) {
        staged.stream(path, content);
        putStamp(path, path);
    }

    /** The last run's file, if it is still as that run wrote it, so that parts of it can be used again. */
    public Optional<Path> intact(String path) {
        Path file = staged.fileOf(path);
        return earlierStamp(path).filter(stamp -> stamp.holdsFor(file)).map(stamp -> file);
    }

    public void save() {
        if (Files.isDirectory(staged.fileOf(FILE))) {
            return;
        }
        staged.stream(FILE, stream -> {
            CRC32 checksum = new CRC32();
            DataOutputStream out = new DataOutputStream(new CheckedOutputStream(stream, checksum));
            writeBlock(runKey.getBytes(StandardCharsets.UTF_8), out);
            for (Map.Entry<String, Entry> each : new TreeMap<>(present).entrySet()) {
                writeBlock(each.getKey().getBytes(StandardCharsets.UTF_8), out);
                writeBlock(each.getValue().encoded, out);
                writeBlock(each.getValue().json, out);
            }
            out.writeInt((int) checksum.getValue());
        });
    }

    private Optional<FileStamp> earlierStamp(String key) {
        return earlier(key).map(entry -> STAMPS.decode(entry.encoded));
    }

    private void putStamp(String key, String path) {
        put(key, new Entry(STAMPS.encode(staged.stamp(path)), new byte[0]));
    }

    private static Map<String, Entry> read(Path file, String runKey) {
        try {
            ByteBuffer in = ByteBuffer.wrap(Files.readAllBytes(file));
            int end = in.limit() - Integer.BYTES;
            CRC32 checksum = new CRC32();
            checksum.update(in.slice(0, end));
            if ((int) checksum.getValue() != in.getInt(end) || !readText(in).equals(runKey)) {
                return Map.of();
            }
            Map<String, Entry> entries = new HashMap<>();
            while (in.position() < end) {
                entries.put(readText(in), new Entry(readBlock(in), readBlock(in)));
            }
            return entries;
        } catch (IOException | IndexOutOfBoundsException | BufferUnderflowException costsOnlyTime) {
            return Map.of();
        }
    }

    private static void writeBlock(byte[] block, DataOutputStream out) throws IOException {
        out.writeInt(block.length);
        out.write(block);
    }

    private static byte[] readBlock(ByteBuffer in) {
        byte[] block = new byte[Objects.checkIndex(in.getInt(), in.remaining())];
        in.get(block);
        return block;
    }

    private static String readText(ByteBuffer in) {
        return new String(readBlock(in), StandardCharsets.UTF_8);
    }
}
