package org.lpgrade.input.docx;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.xml.stream.XMLStreamException;
import org.lpgrade.input.document.Elements;
import org.lpgrade.input.document.RichText;

/** Reads an equation of Word's own editor (OMML) as {@link RichText}. */
final class WordEquation {
    /** Reads the current run of text. */
    interface RunReader {
        String read() throws IOException, XMLStreamException;
    }

    private static final Set<String> SETTINGS = Set.of("begChr", "endChr", "sepChr", "type");
    private static final Set<String> ARGUMENTS = Set.of("num", "den", "sub", "sup", "lim", "fName");

    /** More parts than this are in no equation that could matter. */
    private static final int MOST_PARTS = 200;

    private final Elements xml;
    private final RunReader runs;

    WordEquation(Elements xml, RunReader runs) {
        this.xml = xml;
        this.runs = runs;
    }

    /** Reads the current element, which has this name. */
    String read(String name) throws IOException, XMLStreamException {
        return switch (name) {
            // An ampersand aligns the lines of a system.
            case "r" -> runs.read().replace("&", "");
            case "oMath" -> sequence();
            case "oMathPara", "eqArr", "m" -> String.join("\n", new Parts().listed);
            case "f" -> new Parts().fraction();
            case "d" -> new Parts().bracketed();
            case "sSub", "sSup", "sSubSup" -> new Parts().scripted();
            case "func" -> {
                Parts parts = new Parts();
                yield parts.named("fName") + " " + parts.base();
            }
            case "acc", "bar", "box", "borderBox", "groupChr", "limLow", "limUpp" -> new Parts().base();
            case "rad", "nary", "sPre" -> RichText.OBJECT;
            default -> "";
        };
    }

    private String sequence() throws IOException, XMLStreamException {
        StringBuilder text = new StringBuilder();
        DocxReader.content(xml, name -> RichText.append(text, read(name)));
        return text.toString();
    }

    /** The arguments and settings of the current element. */
    private final class Parts {
        private final List<String> listed = new ArrayList<>();
        private final Map<String, String> named = new HashMap<>();

        Parts() throws IOException, XMLStreamException {
            DocxReader.content(xml, this::add);
        }

        private void add(String name) throws IOException, XMLStreamException {
            if (name.endsWith("Pr")) {
                xml.children(this::add);
            } else if (SETTINGS.contains(name)) {
                named.put(name, xml.attribute("val"));
            } else if (ARGUMENTS.contains(name)) {
                named.put(name, sequence());
            } else if (listed.size() < MOST_PARTS) {
                switch (name) {
                    case "e", "oMath" -> listed.add(sequence());
                    case "mr" -> listed.add(RichText.matrixRow(new Parts().listed));
                    default -> {}
                }
            }
        }

        String named(String name) {
            return named.getOrDefault(name, "");
        }

        String base() {
            return String.join("", listed);
        }

        String fraction() {
            return named("type").equals("noBar")
                    ? named("num") + "\n" + named("den")
                    : RichText.fraction(named("num"), named("den"));
        }

        String bracketed() {
            return RichText.bracketed(
                    named.getOrDefault("begChr", "("),
                    String.join(named.getOrDefault("sepChr", "|"), listed),
                    named.getOrDefault("endChr", ")"));
        }

        String scripted() {
            return base() + named("sub") + RichText.raised(named("sup"));
        }
    }
}
