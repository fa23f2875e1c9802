package org.lpgrade.input.xlsx;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import org.lpgrade.input.xml.Xml;

/** Text as OOXML stores it: in runs, with escapes such as {@code _x000D_}. */
final class XlsxText {
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    private XlsxText() {}

    /** Joins the runs of the current element, without the phonetic guides over them. */
    static String read(Xml xml) throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        int string = xml.depth();
        while (xml.nextInside(string)) {
            if (xml.is("rPh")) {
                xml.skip();
            } else if (xml.is("t") && text.length() < Xml.LONGEST_TEXT) {
                text.append(xml.text());
            }
        }
        return unescape(text.toString());
    }

    static String unescape(String text) {
        if (!text.contains("_x")) {
            return text;
        }
        return ESCAPE.matcher(text)
                .replaceAll(code -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
    }
}
