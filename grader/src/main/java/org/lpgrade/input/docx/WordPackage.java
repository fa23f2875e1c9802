package org.lpgrade.input.docx;

import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.Optional;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.poi.openxml4j.exceptions.InvalidFormatException;
import org.apache.poi.openxml4j.opc.OPCComplianceFlags;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.openxml4j.opc.PackagePart;
import org.apache.poi.openxml4j.opc.PackageRelationship;
import org.apache.poi.openxml4j.opc.PackageRelationshipCollection;
import org.apache.poi.openxml4j.opc.PackagingURIHelper;
import org.apache.poi.openxml4j.opc.TargetMode;
import org.apache.poi.openxml4j.util.ZipEntrySource;
import org.jspecify.annotations.Nullable;
import org.lpgrade.common.Lists;
import org.lpgrade.input.Limits;
import org.lpgrade.input.xml.ZipParts;

/** The parts of a .docx file, as POI finds them. Only links inside the file are followed. */
public final class WordPackage {
    private static final String MAIN = "officeDocument";

    private final OPCPackage parts;
    private final PackageRelationship mainLink;
    private final PackagePart document;

    private WordPackage(OPCPackage parts) throws IOException {
        this.parts = parts;
        this.mainLink = ofKind(parts.getRelationships(), MAIN).orElseThrow(() -> new IOException("no main link"));
        this.document = target(mainLink).orElseThrow(() -> new IOException("no main document"));
    }

    /** For reading only. A part is unpacked when it is asked for, and within the zip's limits. */
    public static WordPackage open(ZipParts zip) throws IOException {
        try {
            return new WordPackage(OPCPackage.open(new Source(zip), OPCComplianceFlags.disableAll()));
        } catch (InvalidFormatException e) {
            throw new IOException(e);
        }
    }

    public PackagePart document() {
        return document;
    }

    /** The part of a kind such as "styles": the last word of the link's type, which the strict and the usual format share */
    public Optional<PackagePart> linked(String kind) throws IOException {
        try {
            return ofKind(document.getRelationships(), kind).flatMap(this::target);
        } catch (InvalidFormatException e) {
            throw new IOException(e);
        }
    }

    /** The whole type for a new link of this kind. */
    public String linkType(String kind) {
        String main = mainLink.getRelationshipType();
        return main.substring(0, main.length() - MAIN.length()) + kind;
    }

    /** The one that Word expects of this content: a document or a template, with macros or without. */
    public String extension() {
        String type = document.getContentType();
        return (type.contains("template") ? "dot" : "doc") + (type.contains("macroEnabled") ? "m" : "x");
    }

    Optional<PackagePart> withId(String id) {
        return Optional.ofNullable(document.getRelationship(id)).flatMap(this::target);
    }

    private static Optional<PackageRelationship> ofKind(PackageRelationshipCollection links, String kind) {
        for (PackageRelationship link : links) {
            if (link.getRelationshipType().endsWith("/" + kind)) {
                return Optional.of(link);
            }
        }
        return Optional.empty();
    }

    private Optional<PackagePart> target(PackageRelationship link) {
        if (link.getTargetMode() == TargetMode.EXTERNAL) {
            return Optional.empty();
        }
        try {
            return Optional.ofNullable(parts.getPart(PackagingURIHelper.createPartName(link.getTargetURI())));
        } catch (InvalidFormatException noSuchName) {
            return Optional.empty();
        }
    }

    private static final class Source implements ZipEntrySource {
        /** POI loads the lists of parts, of links and of properties whole. Those of 10,000 parts are smaller. */
        private static final int LONGEST_LISTS = 4 << 20;

        private final ZipParts zip;
        private final List<ZipArchiveEntry> entries;

        Source(ZipParts zip) throws IOException {
            this.zip = zip;
            this.entries = zip.entries();
            int room = LONGEST_LISTS;
            for (ZipArchiveEntry entry : Lists.filter(entries, Source::isList)) {
                try (InputStream list = zip.open(entry.getName())) {
                    room -= list.readNBytes(room + 1).length;
                }
                if (room < 0) {
                    throw Limits.exceeded("too-many-parts", Limits.PARTS);
                }
            }
        }

        private static boolean isList(ZipArchiveEntry entry) {
            return entry.getName().matches("(?i).*\\.rels|\\[Content_Types].xml|docProps/core.xml");
        }

        @Override
        public Enumeration<? extends ZipArchiveEntry> getEntries() {
            return Collections.enumeration(entries);
        }

        @Override
        public @Nullable ZipArchiveEntry getEntry(String name) {
            return Lists.first(entries, entry -> entry.getName().equalsIgnoreCase(name))
                    .orElse(null);
        }

        @Override
        public InputStream getInputStream(ZipArchiveEntry entry) throws IOException {
            return zip.open(entry.getName());
        }

        @Override
        public void close() {
            // Whoever opened the zip closes it.
        }

        @Override
        public boolean isClosed() {
            return false;
        }
    }
}
