/**
 * Statistical routines of the NAG Library, in a class for each chapter. {@link org.statport.nag.G01} has the
 * summaries and distributions, {@link org.statport.nag.G02} correlation and regression, {@link org.statport.nag.G04}
 * analysis of variance, {@link org.statport.nag.G05} the random numbers, {@link org.statport.nag.G08} the tests of fit,
 * {@link org.statport.nag.M01} the sorts, {@link org.statport.nag.S} the special functions, and
 * {@link org.statport.nag.X04} files and printing.
 *
 * <p>Matrices are flat and row-major: element (i, j), counted from 0, is at {@code i * td + j}. Arrays may be longer
 * than needed. A symmetric matrix is packed as its upper triangle by columns, so that (i, j) with i ≤ j is at
 * {@code j * (j + 1) / 2 + i}. A null {@code wt} means no weights, and a row of weight 0 is left out. Any number of
 * threads may call at once.
 *
 * <p>Errors go to the {@link org.statport.nag.NagError} and leave every output as it was, except for the warnings,
 * which each method marks. Besides its own codes, any routine gives {@code NE_BAD_PARAM} for a null or short array or
 * a null option, {@code NE_INT_ARG_LT} and {@code NE_2_INT_ARG_LT} for a count or stride that is too small,
 * {@code NE_REAL_ARG_LT} for a negative weight or tolerance, {@code NE_REAL_ARRAY_CONS} for NaN or infinity in the
 * data, and {@code NE_ALLOC_FAIL} for sizes beyond an int or the heap.
 */
@NullMarked
package org.statport.nag;

import org.jspecify.annotations.NullMarked;
