package org.lpgrade.input.xml;

import com.ctc.wstx.api.WstxInputProperties;
import com.ctc.wstx.stax.WstxInputFactory;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.codehaus.stax2.XMLInputFactory2;
import org.jspecify.annotations.Nullable;
import org.lpgrade.input.Limits;
import org.lpgrade.input.ReadingBudget;

/**
 * One pass over an XML document. Names are matched without their namespaces, which is all that sets Strict OOXML apart
 * from the usual kind. A document that declares a DTD can use nothing from it, so no entity is ever resolved.
 */
public final class Xml implements AutoCloseable {
    /** Excel allows 32,767 characters in a cell; other programs allow more, and nothing after that matters to us. */
    public static final int LONGEST_TEXT = 32_767;

    private static final XMLInputFactory FACTORY = factory();

    private final XMLStreamReader reader;
    private final ReadingBudget budget;
    private int depth;
    private long bytesOfToken;

    public Xml(InputStream stream, ReadingBudget budget) throws XMLStreamException {
        this.reader = FACTORY.createXMLStreamReader(new Input(stream));
        this.budget = budget;
    }

    private static XMLInputFactory factory() {
        XMLInputFactory factory = new WstxInputFactory();
        factory.setProperty(XMLInputFactory2.P_AUTO_CLOSE_INPUT, true);
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(WstxInputProperties.P_MAX_ELEMENT_DEPTH, 200);
        factory.setProperty(WstxInputProperties.P_MAX_ATTRIBUTES_PER_ELEMENT, 200);
        factory.setProperty(WstxInputProperties.P_MAX_ATTRIBUTE_SIZE, 1 << 20);

        return factory;
    }

    /** How many elements are open, the current one included. */
    public int depth() {
        return depth;
    }

    /** Moves to the next element of the document; false at its end. */
    public boolean next() throws XMLStreamException {
        return nextInside(0);
    }

    /** Moves to the next element at any level below the one that had this {@link #depth}; false once that one ends. */
    public boolean nextInside(int parent) throws XMLStreamException {
        while (depth >= parent && reader.hasNext()) {
            if (advance() == XMLStreamConstants.START_ELEMENT) {
                return true;
            }
        }
        return false;
    }

    /** As {@link #nextInside}, adding the characters on the way to {@code text}. */
    public boolean nextInside(int parent, StringBuilder text) throws XMLStreamException {
        while (depth >= parent) {
            int event = advance();
            if (event == XMLStreamConstants.START_ELEMENT) {
                return true;
            }
            if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
                int length = Math.min(reader.getTextLength(), Math.max(0, LONGEST_TEXT - text.length()));
                text.append(reader.getTextCharacters(), reader.getTextStart(), length);
            }
        }
        return false;
    }

    /** Reads the current element to its end and gives the characters that stand directly in it. */
    public String text() throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        int element = depth;
        while (nextInside(element, text)) {
            skip();
        }
        return text.toString();
    }

    /** Passes over the rest of the current element. */
    public void skip() throws XMLStreamException {
        int element = depth;
        while (depth >= element) {
            advance();
        }
    }

    public String name() {
        return reader.getLocalName();
    }

    public boolean is(String name) {
        return name().equals(name);
    }

    /** The first attribute of this name, in any namespace. */
    @Nullable
    public String attribute(String name) {
        return reader.getAttributeValue(null, name);
    }

    public String attribute(String name, String absent) {
        String value = attribute(name);
        return value == null ? absent : value;
    }

    public int attribute(String name, int absent) {
        return integer(attribute(name), absent);
    }

    public static int integer(@Nullable String value, int absent) {
        return value == null || value.isBlank() ? absent : Integer.parseInt(value.strip());
    }

    /** How many the current element has. Going through them once is quicker than asking for several by name. */
    public int attributes() {
        return reader.getAttributeCount();
    }

    public String attributeName(int index) {
        return reader.getAttributeLocalName(index);
    }

    public String attributeValue(int index) {
        return reader.getAttributeValue(index);
    }

    private int advance() throws XMLStreamException {
        budget.step();
        bytesOfToken = 0;
        int event = reader.next();
        if (event == XMLStreamConstants.START_ELEMENT) {
            depth++;
        } else if (event == XMLStreamConstants.END_ELEMENT) {
            depth--;
        }
        return event;
    }

    @Override
    public void close() throws XMLStreamException {
        reader.close();
    }

    /** The parser holds a whole name or run of text in memory, so no single one may go on for ever. */
    private final class Input extends FilterInputStream {
        Input(InputStream stream) {
            super(stream);
        }

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            int count = super.read(buffer, offset, length);
            bytesOfToken += count;
            if (bytesOfToken > Limits.CHARACTERS) {
                throw Limits.exceeded("too-much-text", Limits.CHARACTERS);
            }
            return count;
        }
    }
}
