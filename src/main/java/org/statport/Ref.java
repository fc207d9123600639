package org.statport;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * An out-parameter. It stands where C passes {@code &value}: a {@code T *} that receives a scalar, or a {@code T **}
 * that receives an array that the routine allocates. Not thread-safe.
 *
 * <pre>{@code
 * Ref<Integer> rank = new Ref<>();
 * Imsls.regression(6, 1, x, y, Tag.IMSLS_RANK, rank, 0); // in C, &rank
 * Stdio.printf("rank = %d\n", rank.get());
 * }</pre>
 *
 * <p>A routine stores what suits its own precision, since it cannot see {@code T}. A float call puts a {@code float[]}
 * even in a {@code Ref<double[]>}, and the caller's {@code get()} then throws a {@link ClassCastException},
 * "[F cannot be cast to class [D". Declare the holder in the precision of the call's arrays.
 *
 * @param <T> the type of the value, such as {@code Integer} or {@code double[]}
 */
public final class Ref<T> {
    private @Nullable T value;

    /** Creates an empty holder, for an output. */
    public Ref() {}

    /**
     * Returns a holder of {@code value}, for an argument that the routine reads and may replace.
     *
     * @param value what it holds at first
     */
    public static <T> Ref<T> of(T value) {
        Ref<T> ref = new Ref<>();
        ref.set(value);
        return ref;
    }

    /** Returns the value, or {@code null} while nothing has been stored. */
    public @Nullable T get() {
        return value;
    }

    /**
     * Replaces the value.
     *
     * @param value the new value, or {@code null} to empty the holder
     */
    public void set(@Nullable T value) {
        this.value = value;
    }

    /** Shows the value, and of an array the elements: {@code Ref[3]}, {@code Ref[[1.0, 2.0]]}. */
    @Override
    public String toString() {
        return "Ref" + Arrays.deepToString(new Object[]{value});
    }
}
