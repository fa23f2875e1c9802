package org.lpgrade.render.annotate;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import javax.xml.transform.TransformerException;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.apache.poi.ooxml.util.DocumentHelper;
import org.apache.poi.util.XMLHelper;
import org.lpgrade.input.xml.ZipParts;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.xml.sax.SAXException;

/** A copy of a zipped document in which a few XML parts change. Every other part keeps its bytes. */
final class EditedZip {
    private final ZipParts parts;
    private final Map<String, Document> edited = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private int room;

    /** @param room how many bytes of XML may be loaded */
    EditedZip(ZipParts parts, int room) {
        this.parts = parts;
        this.room = room;
    }

    /** The root of a part, to be changed in place. */
    Element edit(String name) throws IOException {
        try (InputStream part = parts.open(name)) {
            byte[] xml = part.readNBytes(room + 1);
            room -= xml.length;
            if (room < 0) {
                throw new IOException(name + " is too large to edit");
            }
            return keep(name, xml);
        }
    }

    /** @param blank the XML to start from if there is no such part */
    Element edit(String name, String blank) throws IOException {
        return parts.has(name) ? edit(name) : keep(name, blank.getBytes(StandardCharsets.UTF_8));
    }

    private Element keep(String name, byte[] xml) throws IOException {
        try {
            Document document = DocumentHelper.readDocument(new ByteArrayInputStream(xml));
            edited.put(name, document);
            return document.getDocumentElement();
        } catch (SAXException e) {
            throw new IOException(e);
        }
    }

    byte[] bytes(byte[] original) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipFile zip = ZipFile.builder()
                        .setSeekableByteChannel(new SeekableInMemoryByteChannel(original))
                        .get();
                ZipArchiveOutputStream copy = new ZipArchiveOutputStream(bytes)) {
            for (ZipArchiveEntry entry : Collections.list(zip.getEntriesInPhysicalOrder())) {
                if (!edited.containsKey(entry.getName().replace('\\', '/'))) {
                    copy.addRawArchiveEntry(entry, zip.getRawInputStream(entry));
                }
            }
            for (var part : edited.entrySet()) {
                ZipArchiveEntry entry = new ZipArchiveEntry(part.getKey());
                // The same work gives the same bytes.
                entry.setTime(parts.entries().get(0).getTime());
                copy.putArchiveEntry(entry);
                write(part.getValue(), copy);
                copy.closeArchiveEntry();
            }
        }
        return bytes.toByteArray();
    }

    private static void write(Document document, OutputStream out) throws IOException {
        try {
            XMLHelper.newTransformer().transform(new DOMSource(document), new StreamResult(out));
        } catch (TransformerException e) {
            throw new IOException(e);
        }
    }
}
