package org.lpgrade.batch;

import java.util.ArrayDeque;
import java.util.Iterator;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;

/**
 * Does a job for each item on several threads, and gives the results in the items' order, so that nothing depends on
 * the number of threads.
 */
final class OrderedJobs<T, R> implements Iterator<R>, AutoCloseable {
    private final ExecutorService pool;
    private final Queue<CompletableFuture<R>> started = new ArrayDeque<>();

    OrderedJobs(List<T> items, int threads, Function<T, R> job) {
        this.pool = Executors.newFixedThreadPool(threads);
        items.forEach(item -> started.add(CompletableFuture.supplyAsync(() -> job.apply(item), pool)));
    }

    /** Waits for them all, and throws the first one's failure. */
    static void runAll(List<Runnable> tasks, int threads) {
        try (OrderedJobs<Runnable, Runnable> jobs = new OrderedJobs<>(tasks, threads, task -> {
            task.run();
            return task;
        })) {
            jobs.forEachRemaining(finished -> {});
        }
    }

    @Override
    public boolean hasNext() {
        return !started.isEmpty();
    }

    /** Throws whatever the item's job threw. */
    @Override
    public R next() {
        try {
            return started.remove().join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException failure ? failure : e;
        }
    }

    /** Drops the jobs that have not begun and waits for the others, so that none writes after a failed run has tidied up. */
    @Override
    public void close() {
        pool.shutdownNow();
        try {
            pool.awaitTermination(1, TimeUnit.MINUTES);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
