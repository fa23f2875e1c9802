package org.lpgrade.course.intake;

import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.StreamSupport;
import org.lpgrade.input.csv.TextFiles;

/** The names of submitted files, as their authors saw them. */
public final class FileNames {
    private static final Pattern LITTER = Pattern.compile(
            "~\\$.*|\\.~lock\\..*|\\._.*|\\.(ds_store|git|gitkeep|gitignore|gitattributes|directory|localized)"
                    + "|\\.(trashes|fseventsd|spotlight-v100)|__macosx|\\$recycle\\.bin|(eh)?thumbs\\.db|desktop\\.ini"
                    + "|icon\r|.*:zone\\.identifier",
            Pattern.CASE_INSENSITIVE | Pattern.DOTALL);
    private static final Pattern EXTENSION = Pattern.compile("(?<=.)\\.[a-zA-Z0-9]{1,7}\\z", Pattern.DOTALL);
    private static final Set<String> WORKBOOKS = Set.of("xlsx", "xlsm", "xltx", "xls", "xlsb", "ods", "fods", "csv");
    private static final Pattern RUSSIAN = Pattern.compile("[\\p{ASCII}А-яЁё№]*");
    private static final Pattern RUSSIAN_PAIR = Pattern.compile("[А-яЁё]{2}");
    private static final Pattern MIXED_PAIR = Pattern.compile("[a-zA-Z]\\P{ASCII}|\\P{ASCII}[a-zA-Z]");

    private FileNames() {}

    /** The name of a file on disk. Its {@code toString} would lose every letter that the system's locale lacks. */
    public static String of(Path file) {
        String uri = file.toAbsolutePath().normalize().toUri().toASCIIString().replaceFirst("/$", "");
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        int i = uri.lastIndexOf('/') + 1;
        while (i < uri.length()) {
            boolean escaped = uri.charAt(i) == '%';
            bytes.write(escaped ? Integer.parseInt(uri, i + 1, i + 3, 16) : uri.charAt(i));
            i += escaped ? 3 : 1;
        }
        return decode(bytes.toByteArray());
    }

    /** The whole path, for a message. */
    public static String shown(Path path) {
        Path root = path.getRoot();
        return path.toString().indexOf('\uFFFD') < 0
                ? path.toString()
                : (root == null ? "" : root.toString())
                        + String.join(path.getFileSystem().getSeparator(), each(path));
    }

    /** The path's folders, then its name. */
    static List<String> each(Path path) {
        return StreamSupport.stream(path.spliterator(), false)
                .map(name -> name.toString().chars().allMatch(letter -> letter < 0x80) ? name.toString() : of(name))
                .toList();
    }

    /** A name whose encoding nobody recorded: UTF-8 from macOS and Linux, or a code page of Windows. */
    static String decode(byte[] name) {
        String unicode = new String(name, StandardCharsets.UTF_8);
        if (unicode.indexOf('\uFFFD') < 0) {
            return composed(unicode);
        }
        String russian = new String(name, Charset.forName("IBM866"));
        if (MIXED_PAIR.matcher(russian).find() && !RUSSIAN_PAIR.matcher(russian).find()) {
            return new String(name, Charset.forName("IBM850"));
        }
        return RUSSIAN.matcher(russian).matches() ? russian : TextFiles.decode(name);
    }

    /** In NFC: macOS writes й as two characters. */
    public static String composed(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFC);
    }

    /** In lower case, without the dot; empty when there is none. */
    public static String extension(String name) {
        String stem = stem(name);
        return stem.equals(name) ? "" : name.substring(stem.length() + 1).toLowerCase(Locale.ROOT);
    }

    static String stem(String name) {
        return EXTENSION.matcher(name).replaceFirst("");
    }

    /** A lock file, or something that a system or a tool left behind. */
    static boolean isLitter(String name) {
        return LITTER.matcher(name).matches();
    }

    static boolean isWorkbook(String name) {
        return WORKBOOKS.contains(extension(name));
    }

    static boolean isZip(String name) {
        return extension(name).equals("zip");
    }
}
