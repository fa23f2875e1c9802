package org.lpgrade.course.intake;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toSet;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.lpgrade.input.UnreadableException;

/**
 * Decides which files Canvas named, and whose they are. One name seldom settles that: students hit the pattern by
 * chance, as in lab_1_2_final.xlsx, and some names have several readings. The gradebook and the other files do.
 */
public final class CanvasNames {
    /** Only a new self-hosted site has ids under 100, so one such name alone is more likely a student's own. */
    private static final int USUAL_DIGITS = 3;

    private static final Pattern GROUP_WORD =
            Pattern.compile(".*(team|group|pair|бригада|команда|группа|пара)(_\\d+)*");
    private static final Pattern NUMBER_PART = Pattern.compile("(?<![^_])(\\d+)(?![^_])");
    private static final Pattern NOT_IN_NAME = Pattern.compile("[^\\p{L}\\p{N}]");

    private record Named(FoundFile file, LmsName name) {}

    private final Map<String, String> gradebook;

    /** Takes the names in Canvas's gradebook by user id; none, when there is no gradebook. */
    public CanvasNames(Map<String, String> gradebook) {
        this.gradebook = Map.copyOf(gradebook);
    }

    /** The gradebook's users whose submission this may be. More than one means that its name does not tell. */
    public List<String> usersOf(Origin origin) {
        if (origin.attachments().isEmpty()) {
            return gradebook.containsKey(origin.number()) ? List.of(origin.number()) : List.of();
        }
        return likeliest(LmsName.canvasReadings(origin.attachments().get(0).entry()), student -> false).stream()
                .filter(this::isUser)
                .map(LmsName::number)
                .toList();
    }

    public static boolean isAnonymous(HandIn handIn) {
        return handIn.origin().lms() == Lms.CANVAS && handIn.name().equals(LmsName.ANONYMOUS);
    }

    /** The id of the submission's first file, which the members of a group share; empty when it has no file. */
    public static String attachmentId(Origin origin) {
        return origin.attachments().stream()
                .flatMap(attachment -> LmsName.canvasReadings(attachment.entry()).stream())
                .filter(name -> name.number().equals(origin.number()))
                .map(LmsName::attachment)
                .sorted()
                .findFirst()
                .orElse("");
    }

    /**
     * The name under which to send feedback on this user's file. Canvas takes the first two numbers that stand alone
     * for the ids, so those of a group's name get a letter: team_1_738_9001_hw.xlsx goes back as team_n1_738_9001_hw.xlsx.
     */
    public static String forFeedback(String entry, String user) {
        return LmsName.canvasReadings(entry).stream()
                .filter(name -> name.number().equals(user) && entry.startsWith(name.student()))
                .findFirst()
                .map(name -> NUMBER_PART.matcher(name.student()).replaceAll("n$1")
                        + entry.substring(name.student().length()))
                .orElse(entry);
    }

    /** Whether a file with no others around it has a name of Canvas's. */
    boolean fits(String fileName) {
        return LmsName.canvasReadings(fileName).stream().anyMatch(name -> hasUsualIds(name) || isUsersOwn(name));
    }

    /** The files that Canvas named, by those names. */
    Map<String, LmsName> among(List<FoundFile> download) {
        Map<String, FoundFile> files = new HashMap<>();
        download.stream().filter(file -> !file.isLitter()).forEach(file -> files.put(file.name(), file));
        List<Named> read = read(files.values());
        List<Named> possible = read.stream()
                .collect(groupingBy(named -> named.name().attachment()))
                .values()
                .stream()
                .flatMap(sharing -> mayShareAttachment(sharing)
                        ? sharing.stream()
                        : sharing.stream().filter(named -> isUsersOwn(named.name())))
                .toList();
        boolean wholeDownload =
                possible.size() == read.size() && 2 * read.size() > files.size() && isOneNamePerUser(read);
        Map<String, LmsName> names = new HashMap<>();
        for (Named named : possible) {
            if (wholeDownload || hasUsualIds(named.name()) || isUsersOwn(named.name())) {
                names.put(named.file().name(), named.name());
            }
        }
        return names;
    }

    private static boolean hasUsualIds(LmsName name) {
        return name.attachment().isEmpty() || name.attachment().length() >= USUAL_DIGITS;
    }

    private List<Named> read(Collection<FoundFile> files) {
        Map<String, Set<String>> smallNumbers = files.stream()
                .flatMap(file -> LmsName.canvasReadings(file.name()).stream())
                .filter(name -> name.number().length() < USUAL_DIGITS)
                .collect(groupingBy(LmsName::student, mapping(LmsName::number, toSet())));
        Predicate<String> isNumbered =
                student -> smallNumbers.getOrDefault(student, Set.of()).size() > 1;
        return files.stream()
                .flatMap(file -> likeliest(LmsName.canvasReadings(file.name()), isNumbered).stream()
                        .limit(1)
                        .map(name -> new Named(file, name)))
                .toList();
    }

    /** {@code isNumbered} tells a word that other files follow with other numbers, as in lp_1_… and lp_2_…. */
    private List<LmsName> likeliest(List<LmsName> readings, Predicate<String> isNumbered) {
        Comparator<LmsName> likelihood = Comparator.comparing(this::isUsersOwn)
                .thenComparing(this::isUser)
                .thenComparing(name -> !cutsGroupName(name, readings, isNumbered))
                .thenComparing(name -> readings.stream().noneMatch(earlier -> swallowsIds(name, earlier)));
        return readings.stream()
                .filter(name -> readings.stream().allMatch(other -> likelihood.compare(name, other) >= 0))
                .toList();
    }

    /** Whether this reading takes the 1 of team_1 for the user, although the next two numbers would do as the ids. */
    private static boolean cutsGroupName(LmsName name, List<LmsName> readings, Predicate<String> isNumbered) {
        return (GROUP_WORD.matcher(name.student()).matches() || isNumbered.test(name.student()))
                && readings.stream()
                        .anyMatch(next -> next.student().equals(name.student() + "_" + name.number())
                                && next.attachment().length()
                                        >= name.attachment().length());
    }

    /** Whether this reading finds its ids in what the earlier one shows to be the file's own name, as in …_hw_1_2_a.xlsx. */
    private static boolean swallowsIds(LmsName name, LmsName earlier) {
        return hasUsualIds(earlier)
                && name.student().startsWith(earlier.student() + "_" + earlier.number() + "_" + earlier.attachment());
    }

    private boolean isUser(LmsName name) {
        return gradebook.containsKey(name.number()) && !name.student().equals(LmsName.ANONYMOUS);
    }

    /** The gradebook has this very name beside this id. */
    private boolean isUsersOwn(LmsName name) {
        String listed = gradebook.get(name.number());
        return listed != null && letters(listed).equals(letters(name.student()));
    }

    private static String letters(String name) {
        return NOT_IN_NAME.matcher(name.toLowerCase(Locale.ROOT)).replaceAll("");
    }

    /** Canvas gives one attachment several names only as a copy for each member of a group. */
    private boolean mayShareAttachment(List<Named> sharing) {
        if (sharing.size() == 1 || sharing.get(0).name().attachment().isEmpty()) {
            return true;
        }
        boolean areMembers = distinct(sharing, LmsName::student) == sharing.size()
                || sharing.stream().allMatch(named -> isUser(named.name()));
        return areMembers
                && distinct(sharing, LmsName::number) == sharing.size()
                && distinct(sharing, LmsName::ownName) == 1
                && haveEqualBytes(sharing);
    }

    private static boolean haveEqualBytes(List<Named> files) {
        try {
            byte[] first = files.get(0).file().content().get();
            return files.stream()
                    .skip(1)
                    .allMatch(
                            named -> Arrays.equals(first, named.file().content().get()));
        } catch (UnreadableException reportedWhenItsStudentIsMarked) {
            return false;
        }
    }

    private static boolean isOneNamePerUser(List<Named> files) {
        long users = distinct(files, LmsName::number);
        return users > 1
                && distinct(files, name -> name.number() + "_" + name.student()) == users
                && (distinct(files, LmsName::student) == users
                        || files.stream()
                                .allMatch(named -> named.name().student().equals(LmsName.ANONYMOUS)));
    }

    private static long distinct(List<Named> files, Function<LmsName, String> part) {
        return files.stream().map(Named::name).map(part).distinct().count();
    }
}
