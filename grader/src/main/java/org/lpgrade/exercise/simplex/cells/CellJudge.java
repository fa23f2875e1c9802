package org.lpgrade.exercise.simplex.cells;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lpgrade.common.Lists;
import org.lpgrade.exercise.Precision;
import org.lpgrade.math.MValue;
import org.lpgrade.sheet.number.Entry;

/** Compares one cell with its true value, and with the values that follow from the student's own numbers. */
public final class CellJudge {
    enum Verdict {
        RIGHT,
        ROUNDED,
        CARRIED,
        WRONG,
        BLANK,
        UNREADABLE
    }

    /** @param own the number that later cells follow from */
    record Judged(Verdict verdict, OwnValue own) {}

    /**
     * An assumption about the number that the student went on with, where a wrong cell does not tell.
     *
     * @param dateReading which of a date's {@link Entry#readings} they meant, when none is right
     * @param blankIsZero whether an empty cell stands for a computed zero, rather than a number left out
     */
    public record Guess(int dateReading, boolean blankIsZero) {}

    private final Precision precision;
    private final Guess guess;
    private boolean roundingSeen;

    public CellJudge(Precision precision, Guess guess) {
        this.precision = precision;
        this.guess = guess;
    }

    /** The commonest case, which needs no judging and no note. */
    static boolean isExactly(Entry entry, MValue value) {
        return entry.kind() == Entry.Kind.NUMBER && entry.value().equals(value);
    }

    Precision precision() {
        return precision;
    }

    /**
     * @param truth null when the student's slips have led to a basis that does not exist
     * @param likeliest what follows from the student's own numbers in the usual way
     * @param others what follows in other ways; asked for only when neither of those fits
     */
    Judged judge(Entry entry, @Nullable MValue truth, OwnValue likeliest, Supplier<List<OwnValue>> others) {
        if (truth != null) {
            Optional<Judged> right = match(entry, truth, truth, Verdict.RIGHT);
            if (right.isPresent()) {
                return right.get();
            }
        }
        Optional<Judged> carried = match(entry, likeliest.meant(), likeliest.meant(), Verdict.CARRIED);
        if (carried.isPresent()) {
            return carried.get();
        }
        List<OwnValue> sources = others.get();
        return sources.stream()
                .flatMap(source -> match(entry, source.meant(), source.meant(), Verdict.CARRIED).stream())
                .findFirst()
                .or(() -> drift(entry, truth, Lists.concat(List.of(likeliest), sources)))
                .orElseGet(() -> mistake(entry, likeliest));
    }

    private Optional<Judged> match(Entry entry, MValue value, MValue meant, Verdict verdict) {
        if (entry.isBlank()) {
            return value.isZero() ? Optional.of(new Judged(verdict, new OwnValue(meant, value))) : Optional.empty();
        }
        for (MValue reading : entry.readings()) {
            if (precision.fits(entry, reading, value)) {
                roundingSeen |= !reading.equals(value);
                return Optional.of(new Judged(verdict, new OwnValue(meant, reading)));
            }
        }
        return Optional.empty();
    }

    private Optional<Judged> drift(Entry entry, @Nullable MValue truth, List<OwnValue> sources) {
        List<OwnValue> all = truth == null
                ? sources
                : Stream.concat(Stream.of(OwnValue.exactly(truth)), sources.stream())
                        .toList();
        // Allow only for the rounding error in the numbers that they wrote. That they also rounded a quotient on the
        // side is just our guess, so it widens no tolerance.
        MValue carried = sources.get(0).written().minus(sources.get(0).meant());
        boolean mayDrift = roundingSeen || precision.hasSparePlaces(entry);
        Optional<Judged> drifted = all.stream()
                .filter(source -> precision.fits(entry, source.written())
                        || (mayDrift && precision.drifts(entry, source.written(), carried)))
                .findFirst()
                .map(source -> new Judged(
                        source.meant().equals(truth) ? Verdict.ROUNDED : Verdict.CARRIED,
                        new OwnValue(source.meant(), entry.value())));
        roundingSeen |= drifted.isPresent();
        return drifted;
    }

    private Judged mistake(Entry entry, OwnValue likeliest) {
        if (entry.isNumber()) {
            MValue written = reading(entry);
            return new Judged(Verdict.WRONG, new OwnValue(precision.unrounded(entry, written), written));
        }
        if (entry.isBlank()) {
            return new Judged(Verdict.BLANK, guess.blankIsZero() ? OwnValue.exactly(MValue.ZERO) : likeliest);
        }
        return new Judged(entry.kind() == Entry.Kind.UNCALCULATED ? Verdict.UNREADABLE : Verdict.WRONG, likeliest);
    }

    private MValue reading(Entry entry) {
        return entry.kind() == Entry.Kind.DATE
                ? entry.readings()
                        .get(Math.min(guess.dateReading(), entry.readings().size() - 1))
                : entry.value();
    }
}
