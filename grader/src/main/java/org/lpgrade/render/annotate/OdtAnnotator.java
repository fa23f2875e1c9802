package org.lpgrade.render.annotate;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.lpgrade.common.Lists;
import org.lpgrade.input.odt.OdtReader;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/** Shades and comments the cells and paragraphs of an OpenDocument text. */
final class OdtAnnotator {
    private static final String OFFICE = namespace("office");
    private static final String STYLE = namespace("style");
    private static final String TEXT = namespace("text");
    private static final String TABLE = namespace("table");
    private static final String FORMATTING = namespace("xsl-fo-compatible");
    private static final String DUBLIN_CORE = "http://purl.org/dc/elements/1.1/";

    private OdtAnnotator() {}

    private static String namespace(String name) {
        return "urn:oasis:names:tc:opendocument:xmlns:" + name + ":1.0";
    }

    static void annotate(EditedZip zip, List<Annotation> annotations) throws IOException {
        Element content = zip.edit(OdtReader.CONTENT);
        List<Element> targets = Dom.targets(content, annotations);
        Element styles = Dom.child(content, "automatic-styles").orElseGet(() -> (Element) content.insertBefore(
                Dom.add(content, OFFICE, "office:automatic-styles"),
                Dom.child(content, "body").orElseThrow()));
        for (int k = 0; k < targets.size(); k++) {
            Annotation annotation = annotations.get(k);
            if (annotation.colour() != null) {
                shade(targets.get(k), annotation.colour(), styles);
            }
            if (!annotation.comment().isEmpty()) {
                comment(targets.get(k), annotation.comment());
            }
        }
    }

    /** Cells share their styles, so this one gets a copy of its own. */
    private static void shade(Element target, String colour, Element styles) {
        boolean isCell = target.getLocalName().equals("table-cell");
        String family = isCell ? "table-cell" : "paragraph";
        String own = target.getAttributeNS(isCell ? TABLE : TEXT, "style-name");
        List<Element> all = Dom.children(styles);
        Optional<Element> automatic =
                Lists.first(all, style -> style.getAttributeNS(STYLE, "name").equals(own));
        Element style = automatic
                .map(shared -> (Element) styles.appendChild(shared.cloneNode(true)))
                .orElseGet(() -> Dom.add(styles, STYLE, "style:style"));
        if (automatic.isEmpty() && !own.isEmpty()) {
            style.setAttributeNS(STYLE, "style:parent-style-name", own);
        }
        String name = "lpgrade" + all.size();
        style.setAttributeNS(STYLE, "style:name", name);
        style.setAttributeNS(STYLE, "style:family", family);
        Dom.child(style, family + "-properties")
                .orElseGet(() -> Dom.moveFirst(Dom.add(style, STYLE, "style:" + family + "-properties")))
                .setAttributeNS(FORMATTING, "fo:background-color", "#" + colour);
        target.setAttributeNS(isCell ? TABLE : TEXT, isCell ? "table:style-name" : "text:style-name", name);
    }

    private static void comment(Element target, String text) {
        Node inner = TEXT.equals(target.getNamespaceURI())
                ? target
                : target.getElementsByTagNameNS(TEXT, "p").item(0);
        Element paragraph = inner == null ? Dom.add(target, TEXT, "text:p") : (Element) inner;
        Element comment = Dom.add(paragraph, OFFICE, "office:annotation");
        Dom.add(comment, DUBLIN_CORE, "dc:creator").setTextContent(Annotation.AUTHOR);
        Dom.lines(text).forEach(line -> Dom.add(comment, TEXT, "text:p").setTextContent(line));
    }
}
