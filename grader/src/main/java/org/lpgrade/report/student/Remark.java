package org.lpgrade.report.student;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.lpgrade.common.Codes;
import org.lpgrade.exercise.Finding;
import org.lpgrade.exercise.Place;
import org.lpgrade.exercise.Severity;
import org.lpgrade.grading.Messages;
import org.lpgrade.input.Range;
import org.lpgrade.render.Wording;

/**
 * One paragraph of a report: a single finding, or all of a tableau's harmless findings of one kind. Listed one by one,
 * those would bury the errors.
 */
final class Remark {
    private final List<Finding> findings;
    private final Wording wording;
    private final Messages messages;

    private Remark(List<Finding> findings, Wording wording) {
        this.findings = findings;
        this.wording = wording;
        this.messages = new Messages(wording);
    }

    static List<Remark> of(List<Finding> findings, Wording wording) {
        Map<Object, Set<Finding>> groups = new LinkedHashMap<>();
        for (Finding finding : findings) {
            boolean joins =
                    finding.severity() != Severity.ERROR && finding.place() != null && wording.has(manyKey(finding));
            Object group = joins ? Arrays.asList(finding.code(), finding.tableau()) : finding;
            groups.computeIfAbsent(group, key -> new LinkedHashSet<>()).add(finding);
        }
        return groups.values().stream()
                .map(group -> new Remark(List.copyOf(group), wording))
                .toList();
    }

    /** What a template sees of these findings; most tableaux have none. */
    static List<Map<String, Object>> models(List<Finding> findings, Wording wording) {
        return findings.isEmpty()
                ? List.of()
                : of(findings, wording).stream().map(Remark::model).toList();
    }

    Finding first() {
        return findings.get(0);
    }

    String title() {
        return messages.title(first());
    }

    /** Such as {@code D7, E7}; empty when the finding has no place. */
    String cells() {
        return findings.stream()
                .map(Finding::place)
                .filter(Objects::nonNull)
                .map(Place::range)
                .sorted(Comparator.comparing(Range::first))
                .map(String::valueOf)
                .collect(Collectors.joining(", "));
    }

    /** The {@link #cells}, with their tableau and sheet. */
    String where() {
        return messages.where(first(), cells()).orElse("");
    }

    String text() {
        return findings.size() > 1 ? wording.text(manyKey(first())) : messages.explanation(first());
    }

    /** What a template sees. */
    Map<String, Object> model() {
        List<String> sentences = findings.size() > 1 ? List.of(text()) : messages.sentences(first());
        String cells = cells();
        return Map.of(
                "code", Codes.of(first().code()),
                "severity", Codes.of(first().severity()),
                "title", title(),
                "cells", cells,
                "where", messages.where(first(), cells).orElse(""),
                "sentences", sentences);
    }

    private static String manyKey(Finding finding) {
        return "finding." + Codes.of(finding.code()) + ".many";
    }
}
