package org.lpgrade.input.odt;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import javax.xml.stream.XMLStreamException;
import org.lpgrade.input.document.Elements;
import org.lpgrade.input.document.RichText;
import org.lpgrade.input.xml.Xml;

/** Reads a formula of LibreOffice Math, which is stored as MathML, as {@link RichText}. */
final class MathMl {
    private MathMl() {}

    /** Reads the current element, which has this name. */
    static String read(Elements xml, String name) throws IOException, XMLStreamException {
        return switch (name) {
            case "mi", "mn", "mo", "mtext" -> xml.text();
            case "mspace" -> " ";
            case "annotation", "annotation-xml", "mphantom" -> "";
            case "msqrt", "mroot", "mmultiscripts" -> RichText.OBJECT;
            default -> combined(name, children(xml));
        };
    }

    private static List<String> children(Elements xml) throws IOException, XMLStreamException {
        List<String> parts = new ArrayList<>();
        int[] room = {Xml.LONGEST_TEXT};
        xml.children(name -> {
            if (room[0] > 0) {
                String part = read(xml, name);
                parts.add(part);
                room[0] -= part.length() + 1;
            }
        });
        return parts;
    }

    private static String combined(String name, List<String> parts) {
        int last = parts.size() - 1;
        if (last < 1) {
            return String.join("", parts);
        }
        return switch (name) {
            case "mfrac" -> RichText.fraction(parts.get(0), parts.get(1));
            case "msup", "msubsup" -> String.join("", parts.subList(0, last)) + RichText.raised(parts.get(last));
            case "mover", "munder", "munderover" -> parts.get(0);
            case "mtable" -> String.join("\n", parts);
            case "mtr" -> RichText.matrixRow(parts);
            default -> row(parts);
        };
    }

    /** Brackets are operators at the ends of a row, and a system has only the first. */
    private static String row(List<String> parts) {
        boolean opens = List.of("(", "[", "{").contains(parts.get(0));
        return opens && parts.size() <= 3 && parts.get(1).contains("\n")
                ? RichText.bracketed(parts.get(0), parts.get(1), parts.size() == 3 ? parts.get(2) : "")
                : String.join("", parts);
    }
}
