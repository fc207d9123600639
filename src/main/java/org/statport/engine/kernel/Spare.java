package org.statport.engine.kernel;

import org.jspecify.annotations.Nullable;

/**
 * Keeps each thread's last small workspace of one kind, since a small fit in a loop would spend a quarter of its time
 * on fresh memory. A workspace comes back as it was left, and its user must be done before the thread asks again.
 */
public final class Spare<T> {
    private static final int MOST_ELEMENTS = 8192;

    private final Maker<T> maker;

    @SuppressWarnings("ThreadLocalUsage") // Each Spare is itself static.
    private final ThreadLocal<@Nullable Kept<T>> last = new ThreadLocal<>();

    /** Makes a workspace. */
    @FunctionalInterface
    public interface Maker<T> {
        T make(int rows, int columns);
    }

    private record Kept<T>(int rows, int columns, Kernel kernel, T workspace) {}

    public Spare(Maker<T> maker) {
        this.maker = maker;
    }

    public T take(int rows, int columns) {
        if ((long) rows * columns > MOST_ELEMENTS) {
            return maker.make(rows, columns);
        }
        Kept<T> kept = last.get();
        if (kept == null || kept.rows != rows || kept.columns != columns || !kept.kernel.equals(Kernel.best())) {
            kept = new Kept<>(rows, columns, Kernel.best(), maker.make(rows, columns));
            last.set(kept);
        }
        return kept.workspace;
    }
}
