package org.lpgrade.input.file;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.lpgrade.input.Bytes;
import org.lpgrade.input.Trouble;
import org.lpgrade.input.xml.ZipParts;

/** Names what was sent in place of a workbook, as the code of a {@link Trouble}. */
final class OtherFiles {
    private record Signature(String code, Pattern start) {
        Signature(String code, String start) {
            this(code, Pattern.compile(start, Pattern.DOTALL));
        }
    }

    private static final List<Signature> SIGNATURES = List.of(
            new Signature("pdf", ".{0,64}%PDF-"),
            new Signature(
                    "photo",
                    "\\xFF\\xD8\\xFF|\\x89PNG|GIF8[79]a|BM.{4}\\x00{4}|II\\*\\x00|MM\\x00\\*|RIFF.{4}WEBP"
                            + "|.{4}ftyp(?:hei|hev|mif|avi)"),
            new Signature("word", "\\{\\\\rtf"),
            new Signature("archive", "Rar!\\x1A|7z\\xBC\\xAF|\\x1F\\x8B|\\xFD7zXZ|BZh.1AY|PK\\x05\\x06|.{257}ustar"),
            new Signature("old-excel", "\\x09[\\x00\\x02\\x04\\x08][\\x04\\x06\\x08]\\x00"),
            new Signature("shortcut", "L\\x00{3}\\x01\\x14\\x02|book\\x00{4}mark|\\[InternetShortcut]|\\{.*\"doc_id\""),
            new Signature(
                    "web-page",
                    "(?i)(?:\\xEF\\xBB\\xBF)?\\s*(?:<(?:[?!]|html|head|meta|table|body|div)|MIME-Version:)"));

    private OtherFiles() {}

    static Optional<String> bySignature(byte[] content) {
        String head = Bytes.head(content, 512);
        return SIGNATURES.stream()
                .filter(signature -> signature.start().matcher(head).lookingAt())
                .map(Signature::code)
                .findFirst();
    }

    /** For a zip in which no workbook was found. */
    static String byParts(ZipParts parts) {
        if (parts.has("xl/workbook.bin")) {
            return "xlsb";
        }
        if (parts.hasAny(name -> name.startsWith("ppt/"))) {
            return "presentation";
        }
        if (parts.hasAny(name -> name.endsWith(".iwa") || name.endsWith(".numbers/index.zip"))) {
            return "numbers";
        }
        return parts.hasAny(name -> name.startsWith("xl/")) ? "damaged" : "archive";
    }
}
