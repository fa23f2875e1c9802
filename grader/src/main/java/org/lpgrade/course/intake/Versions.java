package org.lpgrade.course.intake;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.lpgrade.common.Lists;

/**
 * All that one student has ever handed in, oldest first. Versions are numbered from 1.
 *
 * @param counted the number of the version that is marked; 0 when there is none
 */
public record Versions(List<Version> all, int counted) {
    public static final Versions NONE = new Versions(List.of(), 0);

    public Versions {
        all = List.copyOf(all);
        if (counted > all.size() || counted < Math.min(1, all.size())) {
            throw new IllegalArgumentException("no version " + counted + " among " + all.size());
        }
    }

    /** The latest counts. */
    public static Versions of(List<Version> all) {
        return new Versions(all, all.size());
    }

    public boolean isEmpty() {
        return all.isEmpty();
    }

    public Versions counting(int number) {
        return new Versions(all, number);
    }

    /** Those of the version that counts. */
    public List<KeptFile> files() {
        return isEmpty() ? List.of() : all.get(counted - 1).files();
    }

    /** The {@link KeptFile#work} of the version that counts. */
    public String work() {
        return KeptFile.work(files());
    }

    /** The origin of the version that counts, if an LMS gave it one. */
    public Origin originOr(Origin other) {
        return isEmpty() ? other : all.get(counted - 1).originOr(other);
    }

    /**
     * After what one run received. Only a file that was never seen before makes a new version, so grading an old
     * download again cannot undo a correction. The latest version then counts.
     */
    public Versions receiving(List<Version> deliveries) {
        List<Version> versions = new ArrayList<>(all);
        Map<String, Version> byWork = new LinkedHashMap<>();
        for (Version delivery : deliveries) {
            versions.removeIf(delivery::completes);
            byWork.putIfAbsent(delivery.work(), delivery);
        }
        // The same files may come under new names, and Canvas takes feedback only under the newest.
        versions.replaceAll(known -> {
            Version again = byWork.get(known.work());
            return again == null ? known : new Version(known.run(), again.originOr(known.origin()), again.files());
        });
        Origin earlier = of(versions).originOr(Origin.NONE);
        byWork.values().stream()
                .filter(delivery -> Lists.any(delivery.files(), file -> Lists.none(versions, known -> known.has(file))))
                .reduce(Version::with)
                .ifPresent(news -> versions.add(new Version(news.run(), news.originOr(earlier), news.files())));
        return of(versions);
    }

    /** One history out of two, for a student whom earlier runs took for two people. */
    public Versions joinedWith(Versions other) {
        Map<Integer, Version> byRun = new TreeMap<>();
        Lists.concat(all, other.all).forEach(version -> byRun.merge(version.run(), version, Version::with));
        return of(List.copyOf(byRun.values()));
    }
}
