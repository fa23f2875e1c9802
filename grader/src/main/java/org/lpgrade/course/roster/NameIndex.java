package org.lpgrade.course.roster;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.lpgrade.course.roster.Roster.Member;

/** Finds people on a roster by the way that they name their files. */
final class NameIndex {
    /** What file names say besides whose they are. */
    private static final Set<String> FILLER = Set.of(
            "hw",
            "homework",
            "assignment",
            "lab",
            "task",
            "simplex",
            "lp",
            "final",
            "late",
            "variant",
            "var",
            "group",
            "дз",
            "лр",
            "лаба",
            "домашнее",
            "домашняя",
            "задание",
            "работа",
            "симплекс",
            "вариант",
            "вар",
            "группа",
            "гр");

    /** A word that more people share picks no one out, and searching them all would take quadratic time. */
    private static final int COMMON_WORD = 200;

    private final Map<String, List<Member>> byWholeName = new HashMap<>();
    private final Map<String, List<Member>> byWord = new HashMap<>();

    NameIndex(List<Member> members) {
        for (Member member : members) {
            List<String> words = TextTable.words(member.name());
            if (!words.isEmpty()) {
                Stream.of(inAnyOrder(words), String.join("", words))
                        .distinct()
                        .forEach(key -> add(byWholeName, key, member));
                words.stream().distinct().forEach(word -> add(byWord, word, member));
            }
        }
    }

    /** Those with just this name, its words in any order, or run together as Canvas does. */
    List<Member> named(String name) {
        List<String> words = TextTable.words(name);
        return byWholeName.getOrDefault(inAnyOrder(words), byWholeName.getOrDefault(String.join("", words), List.of()));
    }

    /** Those whose whole name stands in the text, or whose name holds all of its words and initials. */
    List<Member> resembling(String text) {
        List<String> words = TextTable.words(text).stream()
                .filter(word ->
                        byWord.containsKey(word) || !(FILLER.contains(word) || Character.isDigit(word.charAt(0))))
                .toList();
        return words.stream()
                .filter(word -> word.length() > 1)
                .map(byWord::get)
                .filter(Objects::nonNull)
                .filter(sharing -> sharing.size() <= COMMON_WORD)
                .min(Comparator.comparingInt(List::size))
                .orElse(List.of())
                .stream()
                .filter(member -> fits(words, TextTable.words(member.name())))
                .toList();
    }

    private static boolean fits(List<String> words, List<String> name) {
        if (name.size() > 1 && words.containsAll(name)) {
            return true;
        }
        List<String> unused = new ArrayList<>(name);
        List<String> initials = new ArrayList<>();
        for (String word : words) {
            if (!unused.remove(word)) {
                if (word.length() > 2) {
                    return false;
                }
                word.chars().forEach(letter -> initials.add(Character.toString(letter)));
            }
        }
        return initials.stream()
                .allMatch(initial -> unused.stream()
                        .filter(word -> word.startsWith(initial))
                        .findFirst()
                        .map(unused::remove)
                        .orElse(false));
    }

    private static String inAnyOrder(List<String> words) {
        return String.join(" ", words.stream().sorted().toList());
    }

    private static void add(Map<String, List<Member>> index, String key, Member member) {
        index.computeIfAbsent(key, absent -> new ArrayList<>()).add(member);
    }
}
