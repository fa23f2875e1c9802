package org.lpgrade.report.student;

/** A copy of a student's file with the findings as colours and comments. */
public final class MarkedWorkbook {
    private final byte[] bytes;
    private final String extension;

    MarkedWorkbook(byte[] bytes, String extension) {
        this.bytes = bytes;
        this.extension = extension;
    }

    public byte[] bytes() {
        return bytes;
    }

    /** Without the dot. It follows the content, whatever the student's file was called. */
    public String extension() {
        return extension;
    }
}
