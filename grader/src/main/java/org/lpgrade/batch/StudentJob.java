package org.lpgrade.batch;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lpgrade.common.Lists;
import org.lpgrade.course.intake.HandIn;
import org.lpgrade.course.intake.Version;
import org.lpgrade.course.intake.Versions;
import org.lpgrade.course.overrides.Overrides;
import org.lpgrade.course.roster.Student;
import org.lpgrade.grading.SubmittedFile;
import org.lpgrade.store.Originals;
import org.lpgrade.store.StagedOutput;

/** Takes one student from the files that arrived to their marks and reports, on any thread. */
final class StudentJob {
    /**
     * What the run needs of one student.
     *
     * @param sentEarlierWork whether files arrived, all of them seen before, while a later version counts
     */
    record Done(Student student, Versions versions, boolean sentEarlierWork, StudentMarker.Marked marked) {}

    private final People people;
    private final Overrides overrides;
    private final StudentMarker marker;
    private final StagedOutput staged;
    private final int run;

    /** {@code run} is for {@link Version#run}. */
    StudentJob(People people, Overrides overrides, StudentMarker marker, StagedOutput staged, int run) {
        this.people = people;
        this.overrides = overrides;
        this.marker = marker;
        this.staged = staged;
        this.run = run;
    }

    Done take(Student listed, String slug) {
        Optional<Person> person = people.of(listed);
        Versions earlier = person.map(Person::versions).orElse(Versions.NONE);
        Originals originals = new Originals(slug, earlier, staged);
        List<Version> deliveries = deliveries(person.map(Person::arrivals).orElse(List.of()), originals);
        Versions all = earlier.receiving(deliveries);
        Versions versions = overrides.choose(listed, all).result();
        boolean sentEarlierWork = versions.counted() == all.counted()
                && deliveries.stream()
                        .reduce(Version::with)
                        .filter(sent -> !sent.hasAll(all.files()))
                        .isPresent();
        Student student = withWork(listed, versions);
        return new Done(student, versions, sentEarlierWork, marker.mark(student, slug, versions.files(), originals));
    }

    /** Files of one name, as 176.xlsx and 176.pdf, are parts of one hand-in. */
    private List<Version> deliveries(List<HandIn> arrivals, Originals originals) {
        Map<String, Version> byName = new LinkedHashMap<>();
        for (HandIn arrival : arrivals) {
            byName.merge(
                    arrival.origin().lms() + arrival.name(),
                    new Version(run, arrival.origin(), originals.keep(arrival.files())),
                    Version::with);
        }
        return List.copyOf(byName.values());
    }

    private Student withWork(Student student, Versions versions) {
        HandIn handIn = student.handIn();
        if (handIn == null) {
            return student;
        }
        List<SubmittedFile> files = Lists.map(versions.files(), file -> Originals.stored(file, staged));
        return new Student(
                student.id(),
                student.name(),
                new HandIn(handIn.id(), handIn.name(), versions.originOr(handIn.origin()), files),
                student.members());
    }
}
