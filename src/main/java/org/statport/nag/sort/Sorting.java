package org.statport.nag.sort;

import static org.statport.call.Evidence.R;
import static org.statport.call.Evidence.TEXT;
import static org.statport.nag.NagCode.*;
import static org.statport.nag.call.NagCall.error;

import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.function.IntFunction;
import org.statport.call.ForeignPointer;
import org.statport.engine.summary.Ordering;
import org.statport.nag.SortOrder;
import org.statport.nag.call.NagCall;
import org.statport.nag.call.NagRoutine;

/** {@code m01cac}, {@code m01dsc} and {@code m01zac}. */
public final class Sorting {
    public static final NagRoutine M01CAC = new NagRoutine("m01cac nag_sort_realvec_sort nag_double_sort",
            "double vec[], size_t n, Nag_SortOrder order", Sorting::sort).checkedBy(TEXT, R)
            .assuming("Sorts and ranks");
    public static final NagRoutine M01DSC = new NagRoutine("m01dsc nag_sort_rank_sort nag_rank_sort",
            "const Pointer vec, size_t n, ptrdiff_t stride, Nag_Compare compare, Nag_SortOrder order, size_t ranks[]",
            Sorting::rank).checkedBy(TEXT, R).assuming("Sorts and ranks");
    public static final NagRoutine M01ZAC = new NagRoutine("m01zac nag_sort_permute_invert nag_make_indices",
            "size_t ranks[], size_t n", Sorting::invert).checkedBy(TEXT, R);

    /** The longest array. A larger size from C arrives as the largest int. */
    private static final int LIMIT = Integer.MAX_VALUE - 8;

    private Sorting() {}

    private static int size(String name, long size) {
        if (size > LIMIT) {
            throw error(NE_INT_ARG_GT, 1, name, "above " + LIMIT, "be no more than that");
        }
        return (int) size;
    }

    private static boolean isDescending(NagCall call) {
        SortOrder order = call.value("order", SortOrder.class);
        if (order == SortOrder.Nag_Unsorted) {
            throw error(NE_BAD_PARAM, 2, "order", order, "be Nag_Ascending or Nag_Descending");
        }
        return order == SortOrder.Nag_Descending;
    }

    private static void sort(NagCall call) {
        int n = size("n", call.atLeast("n", 1));
        boolean descending = isDescending(call);
        double[] values = call.updatedArray("vec", n);
        Arrays.sort(values, 0, n);
        int last = n - 1;
        while (last >= 0 && Double.isNaN(values[last])) {
            last--;
        }
        for (int first = 0; descending && first < last; first++, last--) {
            double value = values[first];
            values[first] = values[last];
            values[last] = value;
        }
    }

    private static void rank(NagCall call) {
        int n = size("n", call.atLeast("n", 0));
        int stride = call.integer("stride");
        if (stride == 0) {
            throw error(NE_INT_ARG_EQ, 1, "stride", 0, "not be 0");
        }
        size("the size of stride", Math.abs((long) stride));
        boolean descending = isDescending(call);
        if (n == 0) {
            return;
        }
        call.reserve("ranks", n);
        IntFunction<Object> object = objects(call, n, stride);
        @SuppressWarnings("unchecked") // The API's methods tie it to the type of vec.
        Comparator<Object> given = call.value("compare", Comparator.class);
        Comparator<Object> compare = descending ? given.reversed() : given;
        call.putIntegers("ranks",
                Ordering.inverse(Ordering.of(n, (i, j) -> compare.compare(object.apply(i), object.apply(j)))));
    }

    /** In C an object is its address, and the stride counts bytes. In Java it is an element, and the stride those. */
    private static IntFunction<Object> objects(NagCall call, int n, int stride) {
        Object vec = call.value("vec");
        if (vec instanceof ForeignPointer pointer) {
            return i -> pointer.plus((long) i * stride);
        }
        long span = NagCall.span(n, 1, Math.abs(stride));
        if (call.lengthOf("vec") < span) {
            throw error(NE_BAD_PARAM, 1, "the length of vec", call.lengthOf("vec"), "be at least " + span);
        }
        int first = stride < 0 ? (int) span - 1 : 0;
        return i -> Array.get(vec, first + i * stride);
    }

    private static void invert(NagCall call) {
        int n = size("n", call.atLeast("n", 0));
        int[] ranks = call.integersWithin("ranks", n, 0, n - 1L, NE_BAD_RANK, 2);
        BitSet seen = new BitSet(n);
        for (int i = 0; i < n; i++) {
            if (seen.get(ranks[i])) {
                throw error(NE_BAD_RANK, 3, "ranks[" + i + "]", ranks[i], "differ from all the others");
            }
            seen.set(ranks[i]);
        }
        call.putIntegers("ranks", Ordering.inverse(ranks));
    }
}
