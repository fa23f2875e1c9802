package org.lpgrade.app.desk.folder;

import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lpgrade.common.BadInputException;
import org.lpgrade.course.intake.FileNames;

/**
 * The assignments that one desk offers: its folder itself, or else the folders inside it. A request picks one by name,
 * and that name is only ever looked up, never made into a path.
 */
public final class Shelf implements AutoCloseable {
    /** What the only assignment is called in addresses. */
    private static final String ONLY = "desk";

    /**
     * What all the assignments share.
     *
     * @param templates the instructor's own, for reports and keys
     * @param faults hears of our own faults
     */
    public record Options(@Nullable Path templates, Consumer<Throwable> faults) {}

    private final Path root;
    private final boolean several;
    private final Options options;
    private final Map<Path, Desk> opened = new ConcurrentHashMap<>();

    private Shelf(Path root, boolean several, Options options) {
        if (Files.exists(root) && !Files.isDirectory(root)) {
            throw new BadInputException(root + " is a file. Name a folder, and open the assignment on the desk's page");
        }
        this.root = root.toAbsolutePath().normalize();
        this.several = several;
        this.options = options;
    }

    /** The folder of one assignment, unless it is none itself and holds some. */
    public static Shelf of(Path folder, Options options) {
        return new Shelf(folder, !Desk.isIn(folder) && !inside(folder).isEmpty(), options);
    }

    /** Each assignment gets a folder of its own inside this one. */
    public static Shelf ofSeveral(Path folder, Options options) {
        return new Shelf(folder, true, options);
    }

    public Path root() {
        return root;
    }

    public Consumer<Throwable> faults() {
        return options.faults();
    }

    public boolean holdsSeveral() {
        return several;
    }

    /** Of the assignments that there are. */
    public List<String> names() {
        return several ? List.copyOf(inside(root).keySet()) : List.of();
    }

    /** Where a new assignment would go. Its folder is made when something is first saved. */
    public String newName() {
        return several
                ? IntStream.iterate(1, number -> number + 1)
                        .mapToObj(number -> "assignment-" + number)
                        .filter(name -> !Files.exists(root.resolve(name), LinkOption.NOFOLLOW_LINKS))
                        .findFirst()
                        .orElseThrow()
                : ONLY;
    }

    public Optional<Desk> desk(String name) {
        Path folder = several ? inside(root).get(name) : null;
        if (folder == null && name.equals(newName())) {
            folder = several ? root.resolve(newName()) : root;
        }
        return Optional.ofNullable(folder).map(path -> opened.computeIfAbsent(path, key -> new Desk(key, options)));
    }

    @Override
    public void close() {
        opened.values().forEach(desk -> desk.runs().close());
    }

    private static Map<String, Path> inside(Path folder) {
        Map<String, Path> found = new TreeMap<>();
        Disk.list(folder).stream()
                .filter(child -> Files.isDirectory(child, LinkOption.NOFOLLOW_LINKS) && Desk.isIn(child))
                .forEach(child -> found.put(FileNames.of(child), child));
        return found;
    }
}
