package org.lpgrade.course.intake;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.lpgrade.grading.SubmittedFile;
import org.lpgrade.input.Limits;

/** Decides whose each file of a download is: by the LMS's name, else by its folder, else each file is a student. */
final class FileOwners {
    /** Notes that lie beside the class's folder, and do not stop it from being the lone one. */
    private static final Set<String> NOTES = Set.of("txt", "md", "yaml", "yml", "html");

    /** More files and folders than this side by side are a class, whoever their folder is named after. */
    private static final int MOST_OF_ONE_STUDENT = 10;

    /** Opens a zip, if its files pass the test. */
    interface Unzipper {
        Optional<List<FoundFile>> unzip(FoundFile zip, Predicate<List<FoundFile>> wanted);
    }

    /** An LMS's number alone is not enough: two downloads may each have a participant 101. */
    private record Owner(Lms lms, String number, String student) {}

    /** A file under its student's own name for it, and the name in the download that told whose it is. */
    private record Labelled(LmsName label, String entry, FoundFile file) {}

    private final Predicate<String> known;
    private final CanvasNames canvasNames;
    private final Unzipper unzipper;
    private final Map<Owner, List<Labelled>> labelled = new LinkedHashMap<>();
    private final UniqueNames ids = new UniqueNames();

    FileOwners(Predicate<String> known, CanvasNames canvasNames, Unzipper unzipper) {
        this.known = known;
        this.canvasNames = canvasNames;
        this.unzipper = unzipper;
    }

    List<HandIn> sort(List<FoundFile> download) {
        List<FoundFile> plain = unlabelled(download, 1).stream()
                .sorted(Comparator.comparing((FoundFile file) -> !FileNames.isWorkbook(file.name()))
                        .thenComparing(file -> !file.name().endsWith(".xlsx"))
                        .thenComparing(FoundFile::shownPath))
                .toList();
        List<HandIn> handIns = new ArrayList<>();
        labelled.forEach((owner, files) -> handIns.add(fromLms(owner, files)));
        plain.stream()
                .filter(FoundFile::isInFolder)
                .collect(groupingBy(FoundFile::top, TreeMap::new, mapping(FoundFile::withoutTop, toList())))
                .forEach((folder, files) ->
                        handIns.add(new HandIn(ids.claim(folder), folder, Origin.NONE, submitted(files))));
        for (FoundFile file : plain) {
            if (!file.isInFolder()) {
                String stem = FileNames.stem(file.name());
                String id = ids.claim(ids.isTaken(stem) ? file.name() : stem);
                handIns.add(new HandIn(id, stem, Origin.NONE, submitted(List.of(file))));
            }
        }
        return handIns;
    }

    /** Files away what an LMS named, and returns the rest without the folders and archives that only wrap it. */
    private List<FoundFile> unlabelled(List<FoundFile> download, int depth) {
        Map<String, LmsName> canvas = canvasNames.among(download);
        List<FoundFile> files = new ArrayList<>();
        for (FoundFile file : download) {
            Optional<Labelled> found = label(file, canvas);
            if (found.isPresent()) {
                LmsName label = found.get().label();
                labelled.computeIfAbsent(
                                new Owner(label.lms(), label.number(), label.student()), owner -> new ArrayList<>())
                        .add(found.get());
            } else if (!file.isLitter()) {
                files.add(file);
            }
        }
        List<FoundFile> rest = new ArrayList<>();
        List<FoundFile> unwrapped = unwrapped(files);
        boolean lone = labelled.isEmpty()
                && unwrapped.stream().filter(file -> !isNote(file)).count() == 1;
        for (FoundFile file : unwrapped) {
            boolean mayWrap = !file.isInFolder() && FileNames.isZip(file.name()) && depth < Limits.ARCHIVE_DEPTH;
            Optional<List<FoundFile>> inside = mayWrap
                    ? unzipper.unzip(
                            file,
                            entries -> isFromLms(entries) || (lone && wrapsClass(FileNames.stem(file.name()), entries)))
                    : Optional.empty();
            rest.addAll(inside.map(entries -> unlabelled(entries, depth + 1)).orElse(List.of(file)));
        }
        return rest;
    }

    private List<FoundFile> unwrapped(List<FoundFile> download) {
        List<FoundFile> notes = new ArrayList<>();
        List<FoundFile> files = download;
        while (true) {
            List<FoundFile> work = files.stream().filter(file -> !isNote(file)).toList();
            if (work.isEmpty()
                    || !work.stream()
                            .allMatch(file -> file.isInFolder()
                                    && file.top().equals(work.get(0).top()))) {
                break;
            }
            List<FoundFile> inside = work.stream().map(FoundFile::withoutTop).toList();
            if (isOneStudents(work.get(0).top(), inside)
                    || !(holdsSeveral(inside) || leadsToKnownStudent(inside.get(0)))) {
                break;
            }
            files.stream().filter(FileOwners::isNote).forEach(notes::add);
            files = inside;
        }
        return Stream.concat(files.stream(), notes.stream()).toList();
    }

    /** Whether a zip that was given by itself is one student's, and not the class's. */
    boolean isOneStudentsZip(String name, List<FoundFile> inside) {
        return LmsName.moodle(name).isPresent()
                || isOneStudents(FileNames.stem(name), inside)
                || (canvasNames.fits(name) && !holdsSeveral(inside));
    }

    private boolean wrapsClass(String name, List<FoundFile> inside) {
        return holdsSeveral(inside) && !isOneStudents(name, inside);
    }

    /**
     * Whether a folder or zip is the work of the student whom it is named after. A folder called 1 may also be the
     * first group or the first homework: then it holds other students, or many files.
     */
    boolean isOneStudents(String name, List<FoundFile> inside) {
        if (!known.test(name) || isFromLms(inside)) {
            return false;
        }
        Set<String> tops = inside.stream()
                .filter(file -> !file.isLitter())
                .map(file -> file.isInFolder() ? file.top() : FileNames.stem(file.name()))
                .collect(toSet());
        long others = tops.stream()
                .filter(top -> !top.equals(name) && !isNumbered(top) && known.test(top))
                .count();
        return tops.size() <= MOST_OF_ONE_STUDENT && others < Math.min(2, tops.size());
    }

    /** Inside a student's folder, 1.xlsx and 2.xlsx are problems, although the roster may have such ids. */
    private static boolean isNumbered(String name) {
        return name.length() == 1 && Character.isDigit(name.charAt(0));
    }

    private boolean leadsToKnownStudent(FoundFile file) {
        return known.test(FileNames.stem(file.name())) || file.path().stream().anyMatch(known);
    }

    private static boolean isNote(FoundFile file) {
        return !file.isInFolder() && NOTES.contains(FileNames.extension(file.name()));
    }

    /** Several workbooks, or several folders side by side. */
    private static boolean holdsSeveral(List<FoundFile> entries) {
        List<FoundFile> files =
                entries.stream().filter(file -> !file.isLitter()).toList();
        Set<List<String>> folders = files.stream().map(FoundFile::folders).collect(toSet());
        return files.stream()
                                .map(FoundFile::name)
                                .filter(name -> FileNames.isWorkbook(name) || FileNames.isZip(name))
                                .count()
                        > 1
                || folders.size() > folders.stream().map(List::size).distinct().count();
    }

    private boolean isFromLms(List<FoundFile> entries) {
        Map<String, LmsName> canvas = canvasNames.among(entries);
        return entries.stream().anyMatch(file -> label(file, canvas).isPresent());
    }

    private static Optional<Labelled> label(FoundFile file, Map<String, LmsName> canvas) {
        for (FoundFile rest = file; !FileNames.isLitter(rest.top()); rest = rest.withoutTop()) {
            String entry = rest.top();
            if (!rest.isInFolder()) {
                return LmsName.moodle(entry)
                        .or(() -> Optional.ofNullable(canvas.get(entry)))
                        .map(label -> new Labelled(
                                label,
                                entry,
                                new FoundFile(
                                        List.of(label.ownName().isEmpty() ? entry : label.ownName()), file.content())));
            }
            Optional<LmsName> folder = LmsName.moodle(entry);
            if (folder.isPresent()) {
                return Optional.of(new Labelled(folder.get(), entry, rest.withoutTop()));
            }
        }
        return Optional.empty();
    }

    private HandIn fromLms(Owner owner, List<Labelled> all) {
        List<Labelled> work =
                all.stream().filter(each -> !each.file().isLitter()).toList();
        // Someone who uploaded only a lock file did hand in, and needs to hear what went wrong.
        List<Labelled> files = work.isEmpty() ? all : work;
        Origin origin = new Origin(
                owner.lms(),
                owner.number(),
                files.stream().anyMatch(each -> each.label().late()),
                files.stream()
                        .filter(each -> !each.label().attachment().isEmpty())
                        .map(each ->
                                new Origin.Attachment(each.entry(), each.file().name()))
                        .distinct()
                        .toList());
        String name = owner.student().isEmpty() ? owner.number() : owner.student();
        return new HandIn(
                ids.claim(owner.number()),
                name,
                origin,
                submitted(files.stream().map(Labelled::file).toList()));
    }

    static List<SubmittedFile> submitted(List<FoundFile> files) {
        return files.stream()
                .map(file -> new SubmittedFile(file.shownPath(), file.content()))
                .sorted(Comparator.comparing(SubmittedFile::name))
                .toList();
    }
}
