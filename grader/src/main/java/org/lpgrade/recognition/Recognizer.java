package org.lpgrade.recognition;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.lpgrade.model.Lists;
import org.lpgrade.workbook.Deadline;
import org.lpgrade.workbook.Range;

/** Finds each problem's work on a student's pages. The problem's numbers say what to look for; names never do. */
public final class Recognizer {
    private record Start(Target target, Opening opening) {
        Block block() {
            return opening.block();
        }
    }

    private record Traced(Start start, Territory territory, List<Fit> path, List<WrittenTableau> tableaux) {}

    private final List<Page> pages;
    private final Deadline deadline;
    private final Claims claims = new Claims();
    private final List<Start> starts;

    private Recognizer(List<Page> pages, List<Start> starts, Deadline deadline) {
        this.pages = pages;
        this.starts = starts;
        this.deadline = deadline;
    }

    public static Recognition recognize(List<Target> targets, List<Page> pages, Deadline deadline) {
        List<Start> starts = starts(targets, pages, (target, page) -> false, deadline);
        Recognition first = new Recognizer(pages, starts, deadline).run();
        // What looks miscopied, or like nothing at all, may be a rarer form, or a constraint multiplied through.
        List<Target> lost = Lists.filter(
                targets,
                target -> Lists.none(
                        starts,
                        start -> start.target().equals(target)
                                && start.opening().slips() == 0
                                && start.block().showsBasicColumns()));
        List<Page> doubtful = lost.isEmpty()
                ? List.of()
                : Lists.filter(
                        pages,
                        page -> Lists.any(
                                        starts,
                                        start -> start.block().page().equals(page)
                                                && start.opening().slips() > 0)
                                || !Strays.on(page, first.claims()).isEmpty());
        if (doubtful.isEmpty()) {
            return first;
        }
        List<Start> wider =
                starts(targets, pages, (target, page) -> lost.contains(target) && doubtful.contains(page), deadline);
        return wider.equals(starts) ? first : new Recognizer(pages, wider, deadline).run();
    }

    /** Every first tableau. A block that several problems fit goes to the one that it fits best. */
    private static List<Start> starts(
            List<Target> targets, List<Page> pages, BiPredicate<Target, Page> thorough, Deadline deadline) {
        List<Start> starts = new ArrayList<>();
        for (Page page : pages) {
            List<Start> found = targets.stream()
                    .flatMap(target ->
                            OpeningSearch.find(target, page, pages, thorough.test(target, page), deadline).stream()
                                    .map(opening -> new Start(target, opening)))
                    .toList();
            found.stream()
                    .filter(start -> Lists.none(
                            found,
                            rival -> !rival.target().equals(start.target())
                                    && rival.block().overlaps(start.block())
                                    && rival.opening().weight()
                                            > start.opening().weight()))
                    .forEach(starts::add);
        }
        return starts;
    }

    private Recognition run() {
        List<Traced> traced = new ArrayList<>();
        starts.stream().sorted(Comparator.comparingInt(this::turn)).forEach(start -> trace(start, traced));
        List<Traced> read = Lists.map(traced, this::withSurroundings);
        read.forEach(path -> path.tableaux().forEach(tableau -> claims.add(tableau.page(), tableau.range())));
        Map<Target, List<Attempt>> attempts = new HashMap<>();
        for (Traced path : read) {
            Opening opening = path.start().opening();
            WrittenTableau last = path.tableaux().get(path.tableaux().size() - 1);
            StatedAnswer answer = answer(path);
            attempts.computeIfAbsent(path.start().target(), key -> new ArrayList<>())
                    .add(new Attempt(
                            opening.truth(),
                            path.tableaux(),
                            opening.order(),
                            answer,
                            () -> unread(last.block(), path.territory())));
        }
        attempts.values().stream()
                .flatMap(List::stream)
                .map(attempt -> attempt.answer().spot())
                .filter(Objects::nonNull)
                .forEach(spot -> claims.add(spot.page(), spot.range()));
        return new Recognition(attempts, claims);
    }

    /** A last tableau that is repeated with other numbers, as after a change in b, has its answer before the repeat. */
    private static StatedAnswer answer(Traced traced) {
        List<Fit> path = traced.path();
        int last = path.size() - 1;
        StatedAnswer answer = AnswerSearch.after(traced.tableaux().get(last), traced.territory());
        boolean altered = last > 0
                && path.get(last).misses() > 0
                && path.get(last - 1).isConclusive()
                && path.get(last).block().hasBasisOf(path.get(last - 1).block());
        return altered && !answer.announced()
                ? AnswerSearch.after(traced.tableaux().get(last - 1), traced.territory())
                : answer;
    }

    /** Sure and full tableaux go first, so that a chance likeness or a table of data cannot take their blocks. */
    private int turn(Start start) {
        if (start.block().hasRelationSigns()) {
            return 4;
        }
        boolean certain = start.opening().isCertain();
        if (start.block().showsBasicColumns()) {
            return certain ? 0 : 2;
        }
        boolean hasFull = Lists.any(
                starts,
                other -> other.target().equals(start.target()) && other.block().showsBasicColumns());
        return certain && !hasFull ? 1 : 3;
    }

    private void trace(Start start, List<Traced> traced) {
        Block block = start.block();
        List<Traced> sharers = Lists.filter(
                traced,
                other -> !other.start().target().equals(start.target())
                        && other.start().block().overlaps(block));
        if (sharers.isEmpty() && claims.covers(block.page(), block.range())) {
            return;
        }
        // A path that comes back to the first basis on a later sheet is still the same path.
        List<Block> own = starts.stream()
                .takeWhile(other -> !other.equals(start))
                .filter(other ->
                        other.target().equals(start.target()) && other.block().showsBasicColumns())
                .map(Start::block)
                .toList();
        List<Block> foreign = starts.stream()
                .filter(other ->
                        !other.target().equals(start.target()) && !other.block().overlaps(block))
                .filter(other -> other.opening().isCertain())
                .map(Start::block)
                .toList();
        // Two problems may share their constraints, and so all of phase 1. Each then reads the same cells for itself.
        Territory territory = new Territory(pages, sharers.isEmpty() ? claims : new Claims(), own, foreign);
        Trail.follow(start.opening(), territory, deadline)
                .forEach(path -> traced.add(new Traced(start, territory, path, List.of())));
    }

    private Traced withSurroundings(Traced traced) {
        deadline.check();
        List<Fit> path = traced.path();
        List<List<EstimateRow>> estimates = EstimateRows.of(path, claims);
        List<Margins> margins = MarginSearch.of(path, estimates, claims);
        List<WrittenTableau> tableaux = Lists.tabulate(
                path.size(), k -> new WrittenTableau(path.get(k).block(), estimates.get(k), margins.get(k)));
        return new Traced(traced.start(), traced.territory(), path, tableaux);
    }

    /** The first stray block after the last tableau that is wide enough to be the next one. */
    private Optional<Spot> unread(Block last, Territory territory) {
        Range end = last.range();
        Stream<Spot> onThisPage = Strays.on(last.page(), claims).stream()
                .filter(stray -> stray.range().last().row() > end.last().row()
                        || stray.range().first().column() > end.last().column());
        Stream<Spot> onOthers = territory.pagesAfter(last.page()).stream()
                .filter(page -> territory.firstTakenLine(page) == page.size())
                .flatMap(page -> Strays.on(page, claims).stream());
        return Stream.concat(onThisPage, onOthers)
                .filter(stray ->
                        stray.range().last().column() - stray.range().first().column() + 1
                                >= Math.max(last.computedColumns(), last.frame().size() - 2))
                .filter(stray -> !territory.isCutOff(stray.page(), stray.range(), last))
                .findFirst();
    }
}
