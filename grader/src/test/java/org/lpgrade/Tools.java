package org.lpgrade;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;

/** Programs outside the JDK that some tests drive: a browser, LibreOffice, TeX. */
public final class Tools {
    private Tools() {}

    /** The first of these programs on the PATH. Without one the test is skipped and says so, but in CI it fails. */
    public static Path require(String... names) {
        Optional<Path> found = Stream.of(names)
                .flatMap(name -> Stream.of(System.getenv("PATH").split(File.pathSeparator))
                        .map(folder -> Path.of(folder, name)))
                .filter(Files::isExecutable)
                .findFirst();
        String lack = names[0] + " is not on the PATH";
        if (found.isEmpty() && System.getenv("CI") != null) {
            throw new AssertionError(lack);
        }
        if (found.isEmpty()) {
            System.err.println("Skipping a test: " + lack);
        }
        assumeTrue(found.isPresent(), lack);
        return found.get();
    }
}
