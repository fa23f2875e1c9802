package org.lpgrade.recognition;

import java.util.List;
import java.util.Map;

/**
 * Everything found on a student's pages.
 *
 * @param attempts for each problem looked for, its attempts in the order of the pages
 * @param claims the cells of those attempts
 */
public record Recognition(Map<Target, List<Attempt>> attempts, Claims claims) {
    public List<Attempt> attemptsAt(Target target) {
        return attempts.getOrDefault(target, List.of());
    }
}
