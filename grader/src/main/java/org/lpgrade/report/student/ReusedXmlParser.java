package org.lpgrade.report.student;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.util.Objects;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.poi.ooxml.POIXMLTypeLoader;
import org.apache.poi.util.XMLHelper;
import org.xml.sax.SAXException;
import org.xml.sax.XMLReader;

/**
 * Gives POI one XML parser a thread. Left alone, it builds several for each part of each workbook, which is a sixth of
 * the cost of a marked copy.
 */
final class ReusedXmlParser {
    /** POI's own, which refuses a DTD. */
    private static final ThreadLocal<XMLReader> PARSERS = ThreadLocal.withInitial(() -> {
        try {
            return XMLHelper.newXMLReader();
        } catch (SAXException | ParserConfigurationException e) {
            throw new IllegalStateException("this Java has no XML parser", e);
        }
    });

    private ReusedXmlParser() {}

    /** POI's options hold a single parser for all threads, so they get one that passes each call on to the thread's own. */
    static void install() {
        InvocationHandler passOn = (proxy, method, arguments) -> {
            try {
                return method.invoke(PARSERS.get(), arguments);
            } catch (InvocationTargetException failure) {
                throw Objects.requireNonNull(failure.getCause());
            }
        };
        POIXMLTypeLoader.DEFAULT_XML_OPTIONS.setLoadUseXMLReader((XMLReader) Proxy.newProxyInstance(
                ReusedXmlParser.class.getClassLoader(), new Class<?>[] {XMLReader.class}, passOn));
    }
}
