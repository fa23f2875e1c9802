package org.lpgrade.input.csv;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.mozilla.universalchardet.UniversalDetector;

/**
 * Tells the code page of text that is not Unicode. A table has few letters among its numbers, and on so few the
 * detector errs: it takes ИВАНОВ for KOI8-R. So it is asked only when the usual pages give no words, and believed
 * only when its own choice does.
 */
final class CodePages {
    private static final Charset WESTERN = Charset.forName("windows-1252");
    private static final Charset RUSSIAN = Charset.forName("windows-1251");

    /** By the detector's names. Excel writes the first two as "CSV (MS-DOS)" and "CSV (Macintosh)". */
    private static final Map<String, String> OTHER_RUSSIAN =
            Map.of("IBM866", "IBM866", "MACCYRILLIC", "x-MacCyrillic", "KOI8-R", "KOI8-R");

    private static final Pattern BEYOND_ASCII = Pattern.compile("\\P{ASCII}{1,100}");
    private static final Pattern NOT_RUSSIAN = Pattern.compile("[^\\p{ASCII}А-яЁё«»“”„’…–—№·±°\u00A0]");
    private static final String CAPITAL = "[А-ЯЁІЇЄҐÀ-Þ]";
    private static final String SMALL = "[а-яёіїєґўß-ÿ]";
    /** ПЕРВЫЙ, Первый, первый, or run together as in ПервыйСтудентУ. */
    private static final String WORD = "(?:%1$s+|%1$s?%2$s+|(?:%1$s%2$s{2,})+%1$s*)".formatted(CAPITAL, SMALL);
    /** Words with their punctuation, or a lone sign, where a wrong page gives "АоЛД" or "±иГ¶". */
    private static final Pattern WORDS = Pattern.compile(
            "[«“„‘№–—\u00A0]*(?:" + WORD + "(?:[–—’·…«»\u00A0]+" + WORD + ")*)?[»”“’…–—№\u00A0]*|[¼½¾¹²³°±µ·•€£§ªº]");

    /** All Korean is valid Chinese, while about half of the Chinese characters are valid Korean. */
    private static final int LETTERS_THAT_PROVE_KOREAN = 20;

    private CodePages() {}

    /** Empty when no page gives words, or several do and nothing decides between them. */
    static Optional<Charset> tell(byte[] content) {
        return Stream.of(likelier(content), WESTERN)
                .filter(page -> givesWords(content, page))
                .findFirst()
                .or(() -> detect(content));
    }

    /** Of the two usual pages. Russian letters keep each other's company, while an accent stands inside a Latin word. */
    static Charset likelier(byte[] content) {
        int balance = 0;
        for (int i = 2; i < content.length; i++) {
            if (isHighLetter(content[i]) && isHighLetter(content[i - 1])) {
                boolean inLatinWord = isLatin(content[i - 2]) && i + 1 < content.length && isLatin(content[i + 1]);
                balance += inLatinWord ? 1 : -1;
            } else if (isHighLetter(content[i]) && isLatin(content[i - 1]) && isLatin(content[i - 2])) {
                balance++;
            } else if (isHighLetter(content[i - 2]) && isLatin(content[i - 1]) && isLatin(content[i])) {
                balance++;
            }
        }
        return balance > 0 ? WESTERN : RUSSIAN;
    }

    private static Optional<Charset> detect(byte[] content) {
        UniversalDetector detector = new UniversalDetector();
        detector.handleData(content);
        detector.dataEnd();
        String detected = Objects.requireNonNullElse(detector.getDetectedCharset(), "");
        List<EastAsianPage> fitting = Stream.of(EastAsianPage.values())
                .filter(page -> page.fits(content))
                .filter(page -> page != EastAsianPage.KOREAN || page.isCalled(detected) || isAllHangul(content))
                .toList();
        Optional<Charset> eastAsian = choose(fitting, detected, content).map(EastAsianPage::charset);
        if (eastAsian.isPresent() || fitting.stream().anyMatch(CodePages::isUsual)) {
            return eastAsian;
        }
        // A table's own abbreviations, such as сБ, are no words; nor are those of other Cyrillic alphabets.
        boolean isCyrillic = detected.equals("WINDOWS-1251")
                || !NOT_RUSSIAN.matcher(new String(content, RUSSIAN)).find();
        return Optional.ofNullable(OTHER_RUSSIAN.get(detected))
                .filter(Charset::isSupported)
                .map(Charset::forName)
                .filter(page -> givesWords(content, page))
                .or(() -> isCyrillic ? Optional.of(RUSSIAN) : Optional.empty());
    }

    private static Optional<EastAsianPage> choose(List<EastAsianPage> fitting, String detected, byte[] content) {
        Optional<EastAsianPage> named =
                fitting.stream().filter(page -> page.isCalled(detected)).findFirst();
        if (fitting.contains(EastAsianPage.KOREAN)) {
            return Optional.of(EastAsianPage.KOREAN)
                    .filter(korean ->
                            korean.isCalled(detected) || letters(content, korean) >= LETTERS_THAT_PROVE_KOREAN);
        }
        List<EastAsianPage> usual = fitting.stream().filter(CodePages::isUsual).toList();
        if (named.isPresent()) {
            return named.filter(page -> isUsual(page) || usual.isEmpty());
        }
        return usual.stream()
                .filter(page -> usual.size() == 1 && letters(content, page) > 1)
                .findFirst();
    }

    /** The other two overlap with these, and are taken only on the detector's word, where none of these fits. */
    private static boolean isUsual(EastAsianPage page) {
        return page != EastAsianPage.TRADITIONAL_CHINESE && page != EastAsianPage.UNIX_JAPANESE;
    }

    /** Chinese that is read as Korean has ideographs among its syllables, which Korean itself seldom has. */
    private static boolean isAllHangul(byte[] content) {
        return new String(content, EastAsianPage.KOREAN.charset()).chars().noneMatch(Character::isIdeographic);
    }

    private static long letters(byte[] content, EastAsianPage page) {
        return new String(content, page.charset())
                .chars()
                .filter(letter -> letter > 0x7F && Character.isLetter(letter))
                .distinct()
                .count();
    }

    /** Three quarters of what is not ASCII must be words, since people do mistype. */
    private static boolean givesWords(byte[] content, Charset page) {
        long all = 0;
        long odd = 0;
        for (Matcher run = BEYOND_ASCII.matcher(new String(content, page)); run.find(); ) {
            all += run.group().length();
            odd += WORDS.matcher(run.group()).matches() ? 0 : run.group().length();
        }
        return 4 * odd <= all;
    }

    private static boolean isHighLetter(byte code) {
        return Byte.toUnsignedInt(code) >= 0xC0;
    }

    private static boolean isLatin(byte code) {
        return code > 0 && Character.isLetter(code);
    }
}
