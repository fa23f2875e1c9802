package org.lpgrade.input.xlsx;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.xml.stream.XMLStreamException;
import org.lpgrade.input.ReadingBudget;
import org.lpgrade.input.xml.Xml;
import org.lpgrade.input.xml.ZipParts;

/** The other parts that one part of an OOXML file points to. A target is only ever looked up inside the file. */
final class Relationships {
    /** {@code kind} is the last word of the type's address, which the strict and the usual format share. */
    record Link(String kind, String part) {}

    private final Map<String, Link> links = new LinkedHashMap<>();

    /** The empty name stands for the file as a whole. */
    Relationships(ZipParts parts, String source, ReadingBudget budget) throws IOException, XMLStreamException {
        String folder = source.substring(0, source.lastIndexOf('/') + 1);
        String list = folder + "_rels/" + source.substring(folder.length()) + ".rels";
        if (!parts.has(list)) {
            return;
        }
        try (Xml xml = parts.xml(list)) {
            while (xml.next()) {
                if (xml.is("Relationship")) {
                    String type = xml.attribute("Type", "");
                    String kind = type.substring(type.lastIndexOf('/') + 1);
                    String part = resolve(folder, xml.attribute("Target", ""));
                    if (!kind.equals("hyperlink")) {
                        links.put(budget.keep(xml.attribute("Id", "")), new Link(budget.keep(kind), budget.keep(part)));
                    }
                }
            }
        }
    }

    Optional<Link> withId(String id) {
        return Optional.ofNullable(links.get(id));
    }

    List<String> partsOf(String kind) {
        return links.values().stream()
                .filter(link -> link.kind().equals(kind))
                .map(Link::part)
                .toList();
    }

    private static String resolve(String folder, String target) {
        Deque<String> path = new ArrayDeque<>();
        for (String step : (target.startsWith("/") ? target : folder + target).split("/", -1)) {
            if (step.equals("..")) {
                path.pollLast();
            } else if (!step.isEmpty() && !step.equals(".")) {
                path.add(step);
            }
        }
        return String.join("/", path);
    }
}
