package org.lpgrade.lp.solver;

import java.util.List;
import org.lpgrade.lp.Tableau;

/**
 * A problem's worked solution.
 *
 * @param method the method used, never {@code ANY}
 * @param basis the last basis as columns of {@code form}, with the artificial of every row dropped as redundant
 */
public record Solution(StandardForm form, Method method, List<Step> steps, List<Integer> basis, Outcome outcome) {
    public Tableau last() {
        return steps.get(steps.size() - 1).tableau();
    }

    public int pivots() {
        return (int) steps.stream().filter(step -> step.pivot() != null).count();
    }
}
