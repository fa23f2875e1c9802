package org.lpgrade.common;

import java.io.IOException;
import java.io.OutputStream;

/** Writes one file, without holding it whole in memory. */
public interface FileContent {
    void writeTo(OutputStream out) throws IOException;
}
