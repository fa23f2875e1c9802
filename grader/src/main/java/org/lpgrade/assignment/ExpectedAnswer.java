package org.lpgrade.assignment;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lpgrade.model.Rational;
import org.lpgrade.solver.Status;

/** A problem's {@code answer}; any part may be left out. */
public record ExpectedAnswer(
        @Nullable Status status,
        @Nullable Rational objective,
        @Nullable List<Rational> x) {}
