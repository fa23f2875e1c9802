package org.lpgrade.app.selfcheck;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletionException;
import org.eclipse.jetty.http.MultiPart;
import org.eclipse.jetty.http.MultiPartConfig;
import org.eclipse.jetty.http.MultiPartFormData;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.util.Attributes;

/**
 * A posted form.
 *
 * @param fileName without its folders; only ever shown
 * @param fields all but {@code file}
 */
record Upload(String fileName, ByteBuffer content, Map<String, String> fields) {
    private static final int MOST_PARTS = 10;
    private static final int LONGEST_FIELD = 1000;

    /** Parses in memory, so that no upload ever touches the disk. */
    static Upload parse(String contentType, List<ByteBuffer> body) {
        MultiPartConfig inMemory = new MultiPartConfig.Builder()
                .maxParts(MOST_PARTS)
                .maxSize(-1)
                .maxPartSize(-1)
                .maxMemoryPartSize(-1)
                .build();
        Content.Source source = Content.Source.from(body.toArray(ByteBuffer[]::new));
        try (MultiPartFormData.Parts parts =
                MultiPartFormData.getParts(source, new Attributes.Mapped(), contentType, inMemory)) {
            MultiPart.Part file = parts.getFirst("file");
            // A browser sends a part with an empty name when no file is chosen.
            if (file == null || "".equals(file.getFileName())) {
                throw new Refusal(Refusal.Reason.NO_FILE);
            }
            Map<String, String> fields = new HashMap<>();
            for (MultiPart.Part part : parts) {
                if (!"file".equals(part.getName()) && part.getLength() <= LONGEST_FIELD) {
                    fields.put(part.getName(), part.getContentAsString(StandardCharsets.UTF_8));
                }
            }
            String path = file.getFileName() == null ? "workbook" : file.getFileName();
            return new Upload(
                    path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1),
                    Content.Source.asByteBuffer(file.getContentSource()),
                    fields);
        } catch (IOException | CompletionException | IllegalStateException | IllegalArgumentException notAForm) {
            throw new Refusal(Refusal.Reason.NO_FILE);
        }
    }

    byte[] bytes() {
        byte[] bytes = new byte[content.remaining()];
        content.duplicate().get(bytes);
        return bytes;
    }
}
