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
 * the number of threads. It runs only a little ahead of its reader, which bounds the memory.
 */
public final class OrderedJobs<T, R> implements Iterator<R>, AutoCloseable {
    private static final int AHEAD_PER_THREAD = 32;

    private final Iterator<T> items;
    private final Function<T, R> job;
    private final ExecutorService pool;
    private final Queue<CompletableFuture<R>> started = new ArrayDeque<>();

    public OrderedJobs(List<T> items, int threads, Function<T, R> job) {
        this.items = items.iterator();
        this.job = job;
        this.pool = Executors.newFixedThreadPool(threads);
        for (int i = 0; i < threads * AHEAD_PER_THREAD; i++) {
            startNext();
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
            R result = started.remove().join();
            startNext();
            return result;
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

    private void startNext() {
        if (items.hasNext()) {
            T item = items.next();
            started.add(CompletableFuture.supplyAsync(() -> job.apply(item), pool));
        }
    }
}
