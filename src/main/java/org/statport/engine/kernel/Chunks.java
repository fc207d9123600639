package org.statport.engine.kernel;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.Semaphore;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Cuts the rows into chunks and shares them among threads. The cuts depend on the size of the problem alone and the
 * results are combined in row order, so the number of threads never changes a bit. One chunk uses no thread.
 */
public final class Chunks {
    /** The system property that caps the threads of one call. */
    public static final String THREADS_PROPERTY = "statport.threads";

    private static final int NARROW = 64;
    private static final int NARROW_CHUNK_ROWS = 32_768;
    private static final int WIDE_CHUNK_ROWS = 8_192;

    /** So many multiply-adds repay waking another thread. */
    private static final long WORTH_SHARING = 4_000_000;

    private Chunks() {}

    /** Computes a result from the rows {@code from} (inclusive) to {@code to} (exclusive). */
    @FunctionalInterface
    public interface Mapper<T> {
        T map(int from, int to);
    }

    /** Works on the rows {@code from} (inclusive) to {@code to} (exclusive). */
    @FunctionalInterface
    public interface Action {
        void run(int from, int to);
    }

    public static void forEach(int rows, int columns, Action action) {
        run(rows, count(rows, columns), action);
    }

    /** The same where a row costs about the square of the columns. */
    public static void forEachDense(int rows, int columns, Action action) {
        run(rows, denseCount(rows, columns), action);
    }

    /** Shares independent items in groups of at most the given size, if all together take so many multiply-adds. */
    public static void forGroups(int items, int size, long work, Action action) {
        int groups = (items + size - 1) / size;
        if (work >= WORTH_SHARING) {
            run(items, groups, action);
            return;
        }
        for (int from = 0; from < items; from += size) {
            action.run(from, Math.min(items, from + size));
        }
    }

    /** Maps each chunk and merges the later results, in order, into the first. */
    public static <T> T reduce(int rows, int columns, Mapper<T> mapper, BiConsumer<T, T> merger) {
        return run(rows, count(rows, columns), mapper, merger);
    }

    /** The same where a row costs about the square of the columns, and a merger their cube. */
    public static <T> T reduceDense(int rows, int columns, Mapper<T> mapper, BiConsumer<T, T> merger) {
        return run(rows, denseCount(rows, columns), mapper, merger);
    }

    private static int count(int rows, int columns) {
        int limit = columns <= NARROW ? NARROW_CHUNK_ROWS : WIDE_CHUNK_ROWS;
        // A power of two divides evenly among the usual numbers of cores.
        return rows <= limit ? 1 : Integer.highestOneBit((rows - 1) / limit) * 2;
    }

    private static int denseCount(int rows, int columns) {
        boolean halved = rows >= 4L * columns && (double) rows * columns * columns >= WORTH_SHARING;
        return Math.max(count(rows, columns), halved ? 2 : 1);
    }

    private static void run(int rows, int count, Action action) {
        Mapper<Boolean> mapper = (from, to) -> {
            action.run(from, to);
            return true;
        };
        run(rows, count, mapper, (first, next) -> {});
    }

    private static <T> T run(int rows, int count, Mapper<T> mapper, BiConsumer<T, T> merger) {
        return count <= 1 ? mapper.map(0, rows)
                : new Reduction<>(rows, count, Math.min(count, threadLimit()), mapper, merger).run();
    }

    private static int threadLimit() {
        int processors = Runtime.getRuntime().availableProcessors();
        String cap = System.getProperty(THREADS_PROPERTY);
        if (cap == null) {
            return processors;
        }
        if (!cap.matches("[1-9][0-9]{0,5}")) {
            throw new IllegalStateException(
                    "The system property " + THREADS_PROPERTY + " is \"" + cap + "\"; it must be a positive integer.");
        }
        return Math.min(processors, Integer.parseInt(cap));
    }

    private static final class Reduction<T> {
        private final int rows;
        private final int count;
        private final int threads;
        private final Mapper<T> mapper;
        private final BiConsumer<T, T> merger;
        /** Bounds the results that wait for their turn, and with them the memory. */
        private final Semaphore lookahead;

        private final Map<Integer, T> waiting = new HashMap<>();
        private int claimed;
        private int merged;
        private @Nullable T total;
        private @Nullable Throwable failure;
        private int failedChunk = Integer.MAX_VALUE;

        Reduction(int rows, int count, int threads, Mapper<T> mapper, BiConsumer<T, T> merger) {
            this.rows = rows;
            this.count = count;
            this.threads = threads;
            this.mapper = mapper;
            this.merger = merger;
            lookahead = new Semaphore(4 * threads);
        }

        T run() {
            List<ForkJoinTask<?>> helpers = new ArrayList<>();
            for (int i = 1; i < threads; i++) {
                helpers.add(ForkJoinPool.commonPool().submit(this::work));
            }
            work();
            // A helper that a busy pool never started must not be waited for; one that did start is awaited below.
            helpers.forEach(helper -> helper.cancel(false));
            lookahead.acquireUninterruptibly(4 * threads);
            lookahead.release(4 * threads);
            return outcome();
        }

        private void work() {
            while (true) {
                lookahead.acquireUninterruptibly();
                int chunk = claim();
                if (chunk < 0) {
                    lookahead.release();
                    return;
                }
                try {
                    deliver(chunk, mapper.map(start(chunk), start(chunk + 1)));
                } catch (RuntimeException | Error e) {
                    fail(chunk, e);
                }
            }
        }

        private int start(int chunk) {
            return (int) ((long) rows * chunk / count);
        }

        private synchronized int claim() {
            return claimed < count && failure == null ? claimed++ : -1;
        }

        private synchronized void deliver(int chunk, T result) {
            if (failure != null) {
                lookahead.release();
                return;
            }
            waiting.put(chunk, result);
            for (T next = waiting.remove(merged); next != null; next = waiting.remove(merged)) {
                if (total == null) {
                    total = next;
                } else {
                    merger.accept(total, next);
                }
                merged++;
                lookahead.release();
            }
        }

        /** Keeps the failure of the earliest rows, as one thread would. */
        private synchronized void fail(int chunk, Throwable cause) {
            if (chunk < failedChunk) {
                failedChunk = chunk;
                failure = cause;
            }
            lookahead.release(waiting.size() + 1);
            waiting.clear();
        }

        private synchronized T outcome() {
            if (failure instanceof Error error) {
                throw error;
            }
            if (failure instanceof RuntimeException exception) {
                throw exception;
            }
            return Objects.requireNonNull(total);
        }
    }
}
