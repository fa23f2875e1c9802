package org.lpgrade.sheet.number;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lpgrade.common.Memo;
import org.lpgrade.input.Address;
import org.lpgrade.input.Cell;
import org.lpgrade.input.Content;
import org.lpgrade.input.Limits;
import org.lpgrade.input.Picture;
import org.lpgrade.math.MValue;
import org.lpgrade.math.Rational;
import org.lpgrade.sheet.number.Entry.Kind;

/** Reads cells into entries. */
public final class Entries {
    /** How a picture in a document's text is shown. */
    public static final char PICTURE = '□';

    private static final Pattern DASH = Pattern.compile("[-_ ]*");
    private static final Pattern THOUSANDS = Pattern.compile("-?[1-9]\\d{0,2}([,.]\\d{3})+");

    private static final Pattern CURRENCY = Pattern.compile("\\p{Sc}|Rp\\.?|(?<=\\d),-$");
    private static final Pattern GROUPED =
            Pattern.compile("-?[1-9]\\d{0,2}([,.])\\d{3}(?=[,.])(?:\\1\\d{3})*(?:(?!\\1)[,.]\\d+)?");

    /** A word or a unit after a number, as in "4 (pivot)" or "46 руб". */
    private static final Pattern REMARK = Pattern.compile("^([^\\p{L}]*\\d[*)\\]]?) [-–— (]*\\p{L}{3,12}[.)]?$");

    private static final Pattern TWO_NUMBERS =
            Pattern.compile("([-−–]?\\d[\\d.,/]{0,20}+)( ?≈ ?| \\((?=.*\\))| ?\\r?\\n)([-−–]?\\d[\\d.,/]{0,20}+)\\)?");

    private static final Pattern WORD = Pattern.compile("\\p{L}{2}");
    private static final int SIMPLE_BITS = 6;
    private static final int LONGEST_SHOWN = 1000;

    private static final Address NOWHERE = new Address(0, 0);
    private static final int LONGEST_KEPT = 40;

    /** Students type the same few labels and fractions over and over. */
    private static final Memo<String, Entry> TEXTS = new Memo<>(10_000, Entries::read);

    private Entries() {}

    public static Entry of(Cell cell) {
        Content content = cell.content();
        Address address = cell.address();
        if (content instanceof Content.Numeric numeric) {
            Rational value = StoredNumber.meaning(numeric.value());
            boolean decimal = value.places() >= 0;
            String text = decimal && !value.isWhole()
                    ? value.toDecimal(value.places()).toPlainString()
                    : value.toString();
            // A quotient of rounded numbers, such as 10/1.67, is a fraction too, but no simple one.
            boolean exact = !decimal && value.denominator().bitLength() <= SIMPLE_BITS;
            return text.length() > Limits.DIGITS
                    ? Entry.wordy(address, Kind.TEXT, String.valueOf(numeric.value()))
                    : new Entry(address, Kind.NUMBER, text, List.of(MValue.of(value)), exact, "", cell.formula());
        }
        if (content instanceof Content.Text text) {
            return of(address, text.text());
        }
        if (content instanceof Content.Date date) {
            return new Entry(
                    address, Kind.DATE, date.date().toString(), TypedDates.readings(date.date()), true, "", null);
        }
        return content instanceof Content.ErrorValue error
                ? Entry.wordy(address, Kind.ERROR, error.code())
                : Entry.wordy(address, Kind.UNCALCULATED, "=" + Objects.requireNonNullElse(cell.formula(), ""));
    }

    public static Entry of(Address address, String typed) {
        return (typed.length() <= LONGEST_KEPT ? TEXTS.get(typed) : read(typed)).at(address);
    }

    /** A sentence of a document is words even if it reads "x1 = 2", so that it never joins a table. */
    public static Entry sentence(Cell cell) {
        return Entry.wordy(
                cell.address(), Kind.TEXT, cell.content() instanceof Content.Text text ? shown(text.text()) : "");
    }

    private static String shown(String typed) {
        String text = typed.replace(Picture.IN_TEXT, PICTURE);
        return text.length() > LONGEST_SHOWN
                ? text.substring(0, text.offsetByCodePoints(LONGEST_SHOWN, -1)) + "…"
                : text;
    }

    private static Entry read(String typed) {
        String text = typed.strip();
        if (text.length() > LONGEST_SHOWN) {
            return Entry.wordy(NOWHERE, Kind.TEXT, shown(text));
        }
        if (text.indexOf(Picture.IN_TEXT) >= 0) {
            // A picture with no words beside it may show the right number, so the cell is unknown and not wrong.
            return Entry.wordy(NOWHERE, WORD.matcher(text).find() ? Kind.TEXT : Kind.UNCALCULATED, shown(text));
        }
        Optional<Entry> twofold = twoNumbers(text);
        if (twofold.isPresent()) {
            return twofold.get();
        }
        int equals = text.indexOf('=');
        String label = equals < 0 ? "" : text.substring(0, equals).strip();
        String number = text.substring(text.lastIndexOf('=') + 1).replace('\\', '/');
        boolean inequality = equals > 0 && "<>!".indexOf(text.charAt(equals - 1)) >= 0;
        if (number.length() > 4 && number.indexOf(' ', 1) > 0) {
            number = REMARK.matcher(number).replaceFirst("$1");
        }
        Optional<MValue> value = inequality ? Optional.empty() : NumberText.parse(number);
        if (value.isEmpty() && !inequality && number.length() > 1) {
            String bare = withoutMoneyMarks(number);
            value = bare.equals(number) ? value : NumberText.parse(bare);
            number = bare;
        }
        if (value.isPresent()) {
            return number(text, label, NumberText.tidy(number), value.get());
        }
        if (text.isEmpty() || !Character.isLetterOrDigit(text.charAt(text.length() - 1))) {
            if (DASH.matcher(NumberText.tidy(text)).matches()) {
                return Entry.wordy(NOWHERE, Kind.BLANK, text);
            }
        }
        Optional<LocalDate> date =
                text.length() >= 5 && text.length() <= 10 ? TypedDates.parse(text) : Optional.empty();
        return date.map(day -> new Entry(NOWHERE, Kind.DATE, text, TypedDates.readings(day), true, "", null))
                .orElseGet(() -> Entry.wordy(NOWHERE, text.startsWith("#") ? Kind.ERROR : Kind.TEXT, text));
    }

    /**
     * A number beside its rounding, as in "1/3 ≈ 0.33" or "0.33 (1/3)", or one number over another. Those may be a
     * fraction, or a value and the note that some courses keep in the same cell.
     */
    private static Optional<Entry> twoNumbers(String text) {
        Matcher pair = TWO_NUMBERS.matcher(text);
        if (!pair.matches()) {
            return Optional.empty();
        }
        Entry first = read(pair.group(1));
        Entry second = read(pair.group(3));
        if (!first.isNumber() || !second.isNumber()) {
            return Optional.empty();
        }
        if (!pair.group(2).contains("\n")) {
            Entry exact = second.exact() ? second : first;
            return Optional.of(new Entry(NOWHERE, Kind.NUMBER, text, exact.readings(), exact.exact(), "", null))
                    .filter(any -> Likeness.isNear(second.exact() ? first : second, exact.value()));
        }
        List<MValue> readings = new ArrayList<>(List.of(first.value(), second.value()));
        if (second.value().signum() > 0 && first.value().constant().isWhole()) {
            NumberText.parse(pair.group(1) + (second.exact() ? " " : "/") + pair.group(3))
                    .ifPresent(fraction -> readings.add(0, fraction));
        }
        return Optional.of(new Entry(NOWHERE, Kind.NUMBER, text, readings, false, "", null));
    }

    /** Drops a currency's sign, and separators that can only be those of thousands. */
    private static String withoutMoneyMarks(String typed) {
        if (Character.isLetter(typed.charAt(0)) && !typed.startsWith("Rp")) {
            return typed;
        }
        String text = NumberText.tidy(CURRENCY.matcher(typed).replaceAll(""));
        Matcher grouped = GROUPED.matcher(text);
        return grouped.matches() ? text.replace(grouped.group(1), "") : text;
    }

    private static Entry number(String text, String label, String number, MValue value) {
        if (number.chars().filter(c -> c == '.' || c == '/').count() == 2) {
            Optional<LocalDate> date = TypedDates.parse(number);
            if (date.isPresent()) {
                return new Entry(NOWHERE, Kind.DATE, text, TypedDates.readings(date.get()), true, "", null);
            }
        }
        List<MValue> readings = number.length() > 4 && THOUSANDS.matcher(number).matches()
                ? List.of(value, value.times(1000))
                : List.of(value);
        boolean fraction = number.contains("/") && !number.contains(".") && !number.contains(",");
        return new Entry(NOWHERE, Kind.NUMBER, text, readings, fraction, label, null);
    }
}
