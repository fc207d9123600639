package org.statport.nag.selection;

import static org.statport.nag.NagCode.*;

import java.util.stream.IntStream;
import org.statport.engine.data.Matrix;
import org.statport.engine.data.Observations;
import org.statport.nag.NagException;
import org.statport.nag.call.NagCall;
import org.statport.nag.call.Selection;

/** The data of {@code g02eac} and {@code g02eec}: the forced columns of x and then the free ones, with their names. */
final class NamedCandidates {
    final Observations data;
    final String[] names;
    /** The column of x that each regressor is. */
    final int[] columns;

    final int forced;

    NamedCandidates(NagCall call, int flagIfail) {
        int n = call.atLeast("n", 2);
        int m = call.atLeast("m", 1);
        Matrix x = call.ordered("x", n, m, "pdx");
        Matrix weights = call.weights(n, NE_REAL_ARRAY_ELEM_CONS, 2);
        int[] flags = Selection.flags(call, m, NE_INT_ARRAY_ELEM_CONS, flagIfail);
        int[] always = Selection.where(flags, flag -> flag > 1);
        forced = always.length;
        columns = IntStream.concat(IntStream.of(always), IntStream.of(Selection.where(flags, flag -> flag == 1)))
                .toArray();
        String[] all = call.strings("var_names", m);
        names = IntStream.of(columns).mapToObj(j -> all[j]).toArray(String[]::new);
        data = new Observations(call.hasMean(), x.select(columns), call.column("y", n), weights);
    }

    int free() {
        return columns.length - forced;
    }

    /** The observations of nonzero weight. */
    int count() {
        return (int) IntStream.range(0, data.rows()).filter(i -> data.weight(i) > 0).count();
    }

    static NagException noneFree(int ifail) {
        return new NagException(NE_FREE_VARS, ifail, "there is no free variable; an element of sx at least must be 1.");
    }
}
