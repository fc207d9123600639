package org.statport.nag;

import java.util.Comparator;
import org.jspecify.annotations.Nullable;
import org.statport.nag.sort.Sorting;

/**
 * Chapter M01, sorting and ranking. C's {@code size_t} is an int here. The {@linkplain org.statport.nag package}
 * describes arrays and errors.
 *
 * <pre>{@code
 * String[] names = {"Wilk", "Anderson", "Kendall"};
 * int[] ranks = new int[3];
 * M01.m01dsc(names, 3, 1, String::compareTo, SortOrder.Nag_Ascending, ranks, null);   // 2, 0, 1
 * M01.m01zac(ranks, 3, null);                                                         // 1, 2, 0
 * }</pre>
 */
public final class M01 {
    private M01() {}

    /**
     * Sorts numbers in place: {@index nag_sort_realvec_sort}, formerly {@index nag_double_sort}. NaN goes last in
     * either direction, and -0 counts as below 0.
     *
     * <p>Example: {@code nag/M01cac.java}.
     *
     * @param vec in and out: the numbers
     * @param n how many, at least 1
     * @param order ascending or descending
     * @param fail out: the error or warning; null to have it thrown. Its own codes: {@code NE_INT_ARG_GT} if n is
     *     beyond the length of any array; {@code NE_BAD_PARAM} for order
     */
    public static void m01cac(double[] vec, int n, SortOrder order, @Nullable NagError fail) {
        Sorting.M01CAC.call(fail, vec, n, order);
    }

    /**
     * Ranks objects by a comparison: {@index nag_sort_rank_sort}, formerly {@index nag_rank_sort}. Equal objects get
     * distinct ranks, in their given order, whichever the direction.
     *
     * <p>Example: {@code nag/M01dsc.java}.
     *
     * @param <T> the type of the objects
     * @param vec the objects, which are not moved
     * @param n their number, at least 0
     * @param stride the distance between them in elements, where C has bytes; not 0. If it is negative, the first
     *     object is at (n - 1) |stride| and the last at 0
     * @param compare orders two objects. What it throws reaches the caller
     * @param order ascending or descending
     * @param ranks out: the place of each object in the order, from 0
     * @param fail out: the error or warning; null to have it thrown. Its own codes: {@code NE_INT_ARG_EQ} for stride;
     *     {@code NE_INT_ARG_GT} if n or stride is beyond the length of any array; {@code NE_BAD_PARAM} for order
     */
    public static <T> void m01dsc(T[] vec, int n, int stride, Comparator<? super T> compare, SortOrder order,
            int[] ranks, @Nullable NagError fail) {
        Sorting.M01DSC.call(fail, vec, n, stride, compare, order, ranks);
    }

    /**
     * Ranks doubles as it does objects: {@index nag_sort_rank_sort}, formerly {@index nag_rank_sort}.
     *
     * <p>Example: {@code nag/M01dsc.java}.
     *
     * @param vec the objects, which are not moved
     * @param n their number, at least 0
     * @param stride the distance between them in elements, where C has bytes; not 0. If it is negative, the first
     *     object is at (n - 1) |stride| and the last at 0
     * @param compare orders two objects. What it throws reaches the caller
     * @param order ascending or descending
     * @param ranks out: the place of each object in the order, from 0
     * @param fail out: the error or warning; null to have it thrown. Its own codes: {@code NE_INT_ARG_EQ} for stride;
     *     {@code NE_INT_ARG_GT} if n or stride is beyond the length of any array; {@code NE_BAD_PARAM} for order
     */
    public static void m01dsc(double[] vec, int n, int stride, Comparator<? super Double> compare, SortOrder order,
            int[] ranks, @Nullable NagError fail) {
        Sorting.M01DSC.call(fail, vec, n, stride, compare, order, ranks);
    }

    /**
     * Ranks ints as it does objects: {@index nag_sort_rank_sort}, formerly {@index nag_rank_sort}.
     *
     * <p>Example: {@code nag/M01dsc.java}.
     *
     * @param vec the objects, which are not moved
     * @param n their number, at least 0
     * @param stride the distance between them in elements, where C has bytes; not 0. If it is negative, the first
     *     object is at (n - 1) |stride| and the last at 0
     * @param compare orders two objects. What it throws reaches the caller
     * @param order ascending or descending
     * @param ranks out: the place of each object in the order, from 0
     * @param fail out: the error or warning; null to have it thrown. Its own codes: {@code NE_INT_ARG_EQ} for stride;
     *     {@code NE_INT_ARG_GT} if n or stride is beyond the length of any array; {@code NE_BAD_PARAM} for order
     */
    public static void m01dsc(int[] vec, int n, int stride, Comparator<? super Integer> compare, SortOrder order,
            int[] ranks, @Nullable NagError fail) {
        Sorting.M01DSC.call(fail, vec, n, stride, compare, order, ranks);
    }

    /**
     * Turns ranks into indices, or indices into ranks: {@index nag_sort_permute_invert}, formerly
     * {@index nag_make_indices}.
     *
     * <p>Example: {@code nag/M01zac.java}.
     *
     * @param ranks in: a permutation of 0 to n - 1; out: its inverse
     * @param n its length, at least 0
     * @param fail out: the error or warning; null to have it thrown. Its own codes: {@code NE_BAD_RANK} for an element
     *     that is out of range or repeated
     */
    public static void m01zac(int[] ranks, int n, @Nullable NagError fail) {
        Sorting.M01ZAC.call(fail, ranks, n);
    }
}
