package org.lpgrade.input.document;

import java.io.IOException;
import javax.xml.stream.XMLStreamException;
import org.lpgrade.input.xml.Xml;

/** Walks an XML document from parent to children, and numbers its elements so that a marked copy can find them again. */
public final class Elements {
    /** Is called on an element's start tag. What it leaves unread of the element is passed over. */
    public interface Visitor {
        void visit(String name) throws IOException, XMLStreamException;
    }

    private final Xml xml;
    private int number;

    /** Stands on the root element. */
    public Elements(Xml xml) throws XMLStreamException {
        this.xml = xml;
        xml.next();
    }

    /** The current element's place in the document's order; the root is 0. */
    public int number() {
        return number;
    }

    public String attribute(String name) {
        return xml.attribute(name, "");
    }

    public String attribute(String name, String absent) {
        return xml.attribute(name, absent);
    }

    public int attribute(String name, int absent) {
        return xml.attribute(name, absent);
    }

    public void children(Visitor visitor) throws IOException, XMLStreamException {
        int parent = xml.depth();
        while (xml.nextInside(parent)) {
            visitChild(visitor, parent);
        }
    }

    /** Also adds the characters between the children to {@code text}. */
    public void children(StringBuilder text, Visitor visitor) throws IOException, XMLStreamException {
        int parent = xml.depth();
        while (xml.nextInside(parent, text)) {
            visitChild(visitor, parent);
        }
    }

    private void visitChild(Visitor visitor, int parent) throws IOException, XMLStreamException {
        number++;
        visitor.visit(xml.name());
        while (xml.nextInside(parent + 1)) {
            number++;
        }
    }

    /** Visits the elements at every level below, but for those that the visitor reads itself. */
    public void descendants(Visitor visitor) throws IOException, XMLStreamException {
        int parent = xml.depth();
        while (xml.nextInside(parent)) {
            number++;
            visitor.visit(xml.name());
        }
    }

    /** The characters that stand directly in the current element. */
    public String text() throws IOException, XMLStreamException {
        StringBuilder text = new StringBuilder();
        children(text, name -> {});
        return text.toString();
    }

    public void skip() throws IOException, XMLStreamException {
        descendants(name -> {});
    }
}
