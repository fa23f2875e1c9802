package org.lpgrade.render.annotate;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.lpgrade.common.Lists;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;

/** The few things that both annotators do to XML. */
final class Dom {
    private Dom() {}

    /** The element of each annotation. They are all found before any is changed, which would shift the numbers. */
    static List<Element> targets(Element root, List<Annotation> annotations) {
        NodeList all = root.getOwnerDocument().getElementsByTagNameNS("*", "*");
        return Lists.map(annotations, annotation -> (Element) all.item(annotation.element()));
    }

    static List<Element> children(Element parent) {
        List<Element> children = new ArrayList<>();
        for (Node node = parent.getFirstChild(); node != null; node = node.getNextSibling()) {
            if (node instanceof Element element) {
                children.add(element);
            }
        }
        return children;
    }

    static Optional<Element> child(Element parent, String name) {
        return Lists.first(children(parent), child -> name.equals(child.getLocalName()));
    }

    /** Adds a last child. */
    static Element add(Element parent, String namespace, String name) {
        Element child = parent.getOwnerDocument().createElementNS(namespace, name);
        parent.appendChild(child);
        return child;
    }

    static Element moveFirst(Element child) {
        Node parent = child.getParentNode();
        parent.removeChild(child);
        parent.insertBefore(child, parent.getFirstChild());
        return child;
    }

    /** The lines of a comment, without the control characters that XML forbids. */
    static List<String> lines(String comment) {
        return comment.lines()
                .map(line -> line.replaceAll("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF]", " "))
                .toList();
    }
}
