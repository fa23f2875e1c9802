package org.lpgrade.render.annotate;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apache.poi.openxml4j.opc.PackagePart;
import org.lpgrade.common.Lists;
import org.lpgrade.input.docx.WordPackage;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/** Shades and comments the cells and paragraphs of a Word document. The student's own comments stay. */
final class DocxAnnotator {
    private static final String RELATIONSHIPS = "http://schemas.openxmlformats.org/package/2006/relationships";
    private static final String COMMENTS_TYPE =
            "application/vnd.openxmlformats-officedocument.wordprocessingml.comments+xml";

    /** Word insists on the order of properties. These come before the shading, in a cell's or a paragraph's. */
    private static final Set<String> BEFORE_SHADING = Set.of(
            "tcW",
            "gridSpan",
            "hMerge",
            "vMerge",
            "tcBorders",
            "pStyle",
            "keepNext",
            "keepLines",
            "pageBreakBefore",
            "framePr",
            "widowControl",
            "numPr",
            "suppressLineNumbers",
            "pBdr");

    private final String namespace;
    private final Element comments;
    private long lastId;

    private DocxAnnotator(Element comments) {
        this.namespace = comments.getNamespaceURI();
        this.comments = comments;
        for (Element comment : Dom.children(comments)) {
            lastId = Math.max(lastId, Long.parseLong(comment.getAttributeNS(namespace, "id")));
        }
    }

    static void annotate(EditedZip zip, WordPackage word, List<Annotation> annotations) throws IOException {
        Element document = zip.edit(name(word.document()));
        List<Element> targets = Dom.targets(document, annotations);
        Optional<PackagePart> own = word.linked("comments");
        DocxAnnotator annotator = new DocxAnnotator(
                own.isPresent() ? zip.edit(name(own.get())) : addComments(zip, word, document.getNamespaceURI()));
        for (int k = 0; k < targets.size(); k++) {
            Annotation annotation = annotations.get(k);
            if (annotation.colour() != null) {
                annotator.shade(targets.get(k), annotation.colour());
            }
            if (!annotation.comment().isEmpty()) {
                annotator.comment(targets.get(k), annotation.comment());
            }
        }
    }

    private static String name(PackagePart part) {
        return part.getPartName().getName().substring(1);
    }

    /** Adds the part for comments, with its link and its type. */
    private static Element addComments(EditedZip zip, WordPackage word, String namespace) throws IOException {
        String document = name(word.document());
        String folder = document.substring(0, document.lastIndexOf('/') + 1);
        Element links = zip.edit(
                folder + "_rels/" + document.substring(folder.length()) + ".rels",
                "<Relationships xmlns='" + RELATIONSHIPS + "'/>");
        Element link = Dom.add(links, RELATIONSHIPS, "Relationship");
        link.setAttribute("Id", "lpgradeComments");
        link.setAttribute("Type", word.linkType("comments"));
        link.setAttribute("Target", "comments.xml");
        Element types = zip.edit("[Content_Types].xml");
        String name = "/" + folder + "comments.xml";
        if (Lists.none(
                Dom.children(types), type -> type.getAttribute("PartName").equalsIgnoreCase(name))) {
            Element type = Dom.add(types, types.getNamespaceURI(), "Override");
            type.setAttribute("PartName", name);
            type.setAttribute("ContentType", COMMENTS_TYPE);
        }
        return zip.edit(name.substring(1), "<w:comments xmlns:w='" + namespace + "'/>");
    }

    private void shade(Element target, String colour) {
        String name = target.getLocalName() + "Pr";
        Element properties = Dom.child(target, name).orElseGet(() -> Dom.moveFirst(add(target, name)));
        Dom.child(properties, "shd").ifPresent(properties::removeChild);
        Element next = Lists.first(
                        Dom.children(properties),
                        property -> !BEFORE_SHADING.contains(property.getLocalName())
                                && !(name.equals("tcPr")
                                        && property.getLocalName().equals("cnfStyle")))
                .orElse(null);
        properties.insertBefore(add(properties, "shd", "val", "clear", "color", "auto", "fill", colour), next);
    }

    private void comment(Element target, String text) {
        String id = String.valueOf(++lastId);
        Element comment = add(comments, "comment", "id", id, "author", Annotation.AUTHOR, "initials", "LP");
        for (String line : Dom.lines(text)) {
            add(add(add(comment, "p"), "r"), "t").setTextContent(line);
        }
        Element paragraph = paragraphFor(target);
        Element start = Lists.first(
                        Dom.children(paragraph), child -> !child.getLocalName().equals("pPr"))
                .orElse(null);
        paragraph.insertBefore(add(paragraph, "commentRangeStart", "id", id), start);
        add(paragraph, "commentRangeEnd", "id", id);
        add(add(paragraph, "r"), "commentReference", "id", id);
    }

    /** A cell's first paragraph. Word has no comments in a text box, so there it is the one that anchors the box. */
    private Element paragraphFor(Element target) {
        Node paragraph = target.getLocalName().equals("p")
                ? target
                : target.getElementsByTagNameNS(namespace, "p").item(0);
        for (Node outer = target.getParentNode(); outer != null; outer = outer.getParentNode()) {
            paragraph = "p".equals(outer.getLocalName()) ? outer : paragraph;
        }
        return paragraph == null ? add(target, "p") : (Element) paragraph;
    }

    /** @param attributes each name, and then its value */
    private Element add(Element parent, String name, String... attributes) {
        Element element = Dom.add(parent, namespace, "w:" + name);
        for (int k = 0; k < attributes.length; k += 2) {
            element.setAttributeNS(namespace, "w:" + attributes[k], attributes[k + 1]);
        }
        return element;
    }
}
