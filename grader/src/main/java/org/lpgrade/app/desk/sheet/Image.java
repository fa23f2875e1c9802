package org.lpgrade.app.desk.sheet;

import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.lpgrade.input.Bytes;

/** A picture in a format that every browser shows and that can hold no script. */
public final class Image {
    private static final Map<String, Pattern> SIGNATURES = Map.of(
            "image/png", Pattern.compile("\\x89PNG"),
            "image/jpeg", Pattern.compile("\\xFF\\xD8\\xFF"),
            "image/gif", Pattern.compile("GIF8[79]a"),
            "image/bmp", Pattern.compile("BM.{4}\\x00{4}", Pattern.DOTALL),
            "image/webp", Pattern.compile("RIFF.{4}WEBP", Pattern.DOTALL));

    private final String type;
    private final Supplier<byte[]> content;

    Image(String type, Supplier<byte[]> content) {
        this.type = type;
        this.content = content;
    }

    /** The content alone tells the format, since the student chose the name. */
    static Optional<Image> of(byte[] content) {
        String head = Bytes.head(content, 16);
        return SIGNATURES.entrySet().stream()
                .filter(format -> format.getValue().matcher(head).lookingAt())
                .findFirst()
                .map(format -> new Image(format.getKey(), () -> content));
    }

    public String type() {
        return type;
    }

    public byte[] bytes() {
        return content.get();
    }
}
