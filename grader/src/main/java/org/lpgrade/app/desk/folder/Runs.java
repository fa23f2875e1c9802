package org.lpgrade.app.desk.folder;

import java.nio.file.Path;
import java.time.Duration;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lpgrade.assignment.Assignment;
import org.lpgrade.batch.BadSubmissionsException;
import org.lpgrade.batch.GradingRun;
import org.lpgrade.batch.RunSummary;
import org.lpgrade.course.gradebook.ReportKind;
import org.lpgrade.course.overrides.OverridesReader;
import org.lpgrade.render.Wording;
import org.lpgrade.store.LastRun;
import org.lpgrade.store.OutputFolder;

/** Keeps a folder's results up to date, by one {@link GradingRun} at a time on a thread of its own. */
public final class Runs implements AutoCloseable {
    /** Decisions reach the folder's other files once the instructor has paused for this long. */
    private static final Duration PAUSE = Duration.ofSeconds(5);

    /**
     * What the progress bar shows.
     *
     * @param routine whether the run only carries decisions into the files, so that no page need wait for it
     * @param failure why the last run did not finish
     */
    public record State(
            boolean running,
            boolean routine,
            int done,
            int total,
            @Nullable DeskException failure) {}

    /** A finished run, with the stamps of overrides.csv as it found it and of the ledger as it left it. */
    private record Finished(
            Assignment assignment, RunSummary summary, String overrides, String ledger, boolean routine) {}

    private final Path root;
    private final AssignmentFile assignment;
    private final Inbox inbox;
    private final Function<Assignment, Wording> wordings;
    private final Consumer<Throwable> faults;
    private final ScheduledExecutorService worker = Executors.newSingleThreadScheduledExecutor();
    private final ReadWriteLock files = new ReentrantReadWriteLock();
    private volatile State state = new State(false, false, 0, 0, null);
    private volatile @Nullable Finished last;
    private volatile boolean cancelled;
    private volatile boolean addPdf;

    /** Why a drop was given up, to be told once those that waited behind it are graded. */
    private volatile @Nullable DeskException givenUp;

    private CompletableFuture<?> present = CompletableFuture.completedFuture(null);
    private Future<?> planned = present;

    /** What the folder was like when a run last failed. It is not tried again by itself until that changes. */
    private volatile String failedOn = "";

    Runs(
            Path root,
            AssignmentFile assignment,
            Inbox inbox,
            Function<Assignment, Wording> wordings,
            Consumer<Throwable> faults) {
        this.wordings = wordings;
        this.root = root;
        this.assignment = assignment;
        this.inbox = inbox;
        this.faults = faults;
    }

    public State state() {
        return state;
    }

    /** The latest marks, if they are of the present assignment and nothing else has graded the folder since. */
    Optional<RunSummary> summary() {
        return Optional.ofNullable(last)
                .filter(run -> assignment.get().equals(Optional.of(run.assignment())))
                .filter(run -> state.running() || run.ledger().equals(stamp(OutputFolder.LEDGER)))
                .map(Finished::summary);
    }

    /** Whether the last run only carried decisions into the files. */
    boolean wasRoutine() {
        Finished run = last;
        return run != null && run.routine();
    }

    /** Whether the folder's files hold every upload and decision. */
    private boolean isCurrent() {
        Finished run = last;
        return run != null && hasAllWork() && run.overrides().equals(stamp(OverridesReader.FILE));
    }

    /** Starts a run if the marks cannot be shown without one: after a restart, an upload or a changed assignment. */
    public void catchUp() {
        if (!hasAllWork()) {
            refresh();
        }
    }

    /** Starts a run if any file of the folder is out of date, unless the same run has just failed. */
    public void refresh() {
        if (!failedOn.equals(inputs())) {
            start();
        }
    }

    /** The same, at the instructor's own wish. */
    public synchronized void start() {
        if (!state.running() && !worker.isShutdown()) {
            forgetOutdated();
            boolean due = isDue();
            givenUp = null;
            cancelled = false;
            failedOn = "";
            state = new State(due, hasAllWork(), 0, 0, null);
            if (due) {
                present = CompletableFuture.runAsync(this::work, worker);
            }
        }
    }

    /** Blocks until the folder's files are up to date, or throws why they cannot be. */
    public void awaitCurrent() {
        CompletableFuture<?> run;
        synchronized (this) {
            start();
            run = present;
        }
        run.join();
        DeskException failure = state.failure();
        if (failure != null || last == null || assignment.get().isEmpty()) {
            throw failure != null ? failure : new DeskException("nothing-graded");
        }
    }

    /** The same, and then reads those files with no run under way, since a run moves them aside for a moment. */
    public void whenCurrent(Runnable reading) {
        awaitCurrent();
        files.readLock().lock();
        try {
            reading.run();
        } finally {
            files.readLock().unlock();
        }
    }

    /** Stops the present run, which leaves the results as they were and gives up its own drop. */
    public void cancel() {
        cancelled = true;
    }

    /** The name of the drop that waits, with any others behind it, until the cause of a failure is mended. */
    public Optional<String> heldDrop() {
        State now = state;
        return now.failure() == null ? Optional.empty() : inbox.next().map(Inbox.Waiting::name);
    }

    /** Gives up the {@link #heldDrop}, if it is still the one that was {@code seen}, and goes on without it. */
    public synchronized void discard(String seen) {
        if (heldDrop().equals(Optional.of(seen))) {
            inbox.next().ifPresent(inbox::remove);
        }
        start();
    }

    public boolean makesPdf() {
        return reports().contains(ReportKind.PDF);
    }

    /** Every later run makes them too, since the folder remembers what its last run made. */
    public void addPdf() {
        addPdf = true;
        start();
    }

    synchronized void refreshAfterPause() {
        planned.cancel(false);
        if (!worker.isShutdown()) {
            planned = worker.schedule(this::refresh, PAUSE.toMillis(), TimeUnit.MILLISECONDS);
        }
    }

    /** Carries the last decisions into the files. A run with new work is stopped, and the next start takes it up. */
    @Override
    public void close() {
        CompletableFuture<?> run;
        synchronized (this) {
            planned.cancel(false);
            if (last != null) {
                refresh();
            }
            run = present;
            worker.shutdown();
        }
        run.join();
    }

    /** Only between runs does another ledger show that something else has graded the folder. */
    private void forgetOutdated() {
        Finished run = last;
        if (run != null && !run.ledger().equals(stamp(OutputFolder.LEDGER))) {
            last = null;
        }
    }

    private boolean hasAllWork() {
        return summary().isPresent() && inbox.next().isEmpty() && !addPdf;
    }

    private boolean isDue() {
        return assignment.get().isPresent() && (inbox.next().isPresent() || OutputFolder.isOne(root)) && !isCurrent();
    }

    private void work() {
        try {
            while (goesOn()) {
                runOnce(assignment.get().orElseThrow(() -> new DeskException("mistakes")));
            }
        } catch (RuntimeException | VirtualMachineError | LinkageError failure) {
            DeskException told = DeskException.of(failure);
            if (told.code().equals("fault")) {
                faults.accept(failure);
            }
            addPdf = false;
            try {
                failedOn = inputs();
            } finally {
                state = new State(false, state.routine(), 0, 0, told);
            }
        }
    }

    /** Under the lock, so that whatever {@link #start} finds running will still see what it was started for. */
    private synchronized boolean goesOn() {
        forgetOutdated();
        boolean due = isDue();
        state = new State(due, hasAllWork(), 0, 0, due ? null : givenUp);
        return due;
    }

    private void runOnce(Assignment current) {
        Optional<Inbox.Waiting> drop = inbox.next();
        String overrides = stamp(OverridesReader.FILE);
        boolean adding = addPdf;
        GradingRun.Options options = new GradingRun.Options(
                current,
                assignment.path(),
                drop.map(Inbox.Waiting::work).orElse(null),
                drop.map(Inbox.Waiting::owner).orElse(null),
                root,
                drop.map(Inbox.Waiting::roster).orElse(null),
                reports(),
                false,
                wordings.apply(current),
                GradingRun.threads());
        files.writeLock().lock();
        try {
            RunSummary summary = GradingRun.run(options, new Watch());
            last = new Finished(current, summary, overrides, stamp(OutputFolder.LEDGER), state.routine());
        } catch (CancellationException stopped) {
            giveUp(drop, new DeskException("cancelled"));
            return;
        } catch (BadSubmissionsException refused) {
            // Trying the same files again would not help. After any other failure it may, so they stay.
            String why = String.valueOf(refused.getMessage());
            giveUp(drop, new DeskException("bad-drop", Inbox.withoutPlace(why, drop.orElseThrow(() -> refused))));
            return;
        } finally {
            files.writeLock().unlock();
        }
        drop.ifPresent(this::remove);
        if (adding) {
            addPdf = false;
        }
    }

    /** Ends the work, unless other drops wait. */
    private void giveUp(Optional<Inbox.Waiting> drop, DeskException why) {
        cancelled = false;
        drop.ifPresent(this::remove);
        if (inbox.next().isEmpty()) {
            throw why;
        }
        if (drop.isPresent()) {
            givenUp = why;
        }
    }

    /** A wish to cancel that came too late for this drop must not fall on the next. */
    private void remove(Inbox.Waiting drop) {
        inbox.remove(drop);
        cancelled = false;
    }

    private Set<ReportKind> reports() {
        Set<ReportKind> kinds = EnumSet.noneOf(ReportKind.class);
        kinds.addAll(LastRun.reportsIn(new OutputFolder(root)).orElse(Set.of(ReportKind.HTML, ReportKind.XLSX)));
        if (addPdf) {
            kinds.add(ReportKind.PDF);
        }
        return kinds;
    }

    /** Moves the progress bar, and stops the run when that is asked for. */
    private final class Watch implements GradingRun.Progress {
        @Override
        public void marked(int done, int total) {
            stopIfCancelled();
            if (worker.isShutdown() && !state.routine()) {
                throw new DeskException("cancelled");
            }
            state = new State(true, state.routine(), done, total, null);
        }

        @Override
        public void aboutToPublish() {
            stopIfCancelled();
        }

        private void stopIfCancelled() {
            if (cancelled) {
                throw new CancellationException();
            }
        }
    }

    private String inputs() {
        return String.join(
                "\n",
                Disk.stamp(assignment.path()),
                stamp(OverridesReader.FILE),
                stamp(OutputFolder.LEDGER),
                inbox.next().toString());
    }

    private String stamp(String path) {
        return Disk.stamp(root.resolve(path));
    }
}
