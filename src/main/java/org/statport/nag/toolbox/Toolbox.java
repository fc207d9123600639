package org.statport.nag.toolbox;

import static org.statport.nag.NagCode.NE_BAD_PARAM;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.statport.Ref;
import org.statport.call.Parameter;
import org.statport.engine.data.Matrix;
import org.statport.nag.DummyType;
import org.statport.nag.G02;
import org.statport.nag.G04;
import org.statport.nag.IncludeMean;
import org.statport.nag.NagException;
import org.statport.nag.call.NagCall;
import org.statport.nag.call.NagRoutine;
import org.statport.nag.call.Packed;
import org.statport.nag.design.DummyVariables;
import org.statport.nag.regression.LinearRegression;

/** One call in the form of the NAG Toolbox for MATLAB, made through the C form of the same routine. */
public final class Toolbox {
    private static final Map<String, String> TOOLBOX_NAMES = Map.of("factor", "ifact", "sx", "isx", "cov", "covar");
    private static final Pattern C_NAMES = Pattern.compile("\\b(" + String.join("|", TOOLBOX_NAMES.keySet()) + ")\\b");
    private static final double DEFAULT_TOLERANCE = 1e-6;

    private final String name;
    private final Map<String, Object> options = new HashMap<>();

    private Toolbox(String name, List<String> optionNames, @Nullable Object @Nullable [] pairs) {
        this.name = name;
        if (pairs == null || pairs.length % 2 != 0) {
            throw error(1, "the number of optional arguments", pairs == null ? "null" : pairs.length,
                    "be even: names and values");
        }
        for (int i = 0; i < pairs.length; i += 2) {
            String option = pairs[i] instanceof String text ? text.toLowerCase(Locale.ROOT) : "";
            if (!optionNames.contains(option) || options.containsKey(option)) {
                throw error(1, "optional argument " + i, Parameter.describe(pairs[i]),
                        "be one of " + optionNames + ", once each");
            }
            Object value = pairs[i + 1];
            if (value != null) {
                options.put(option, value);
            }
        }
    }

    public static G04.G04eaResult g04ea(char typ, int levels, int @Nullable [] ifact, double @Nullable [] v,
            Object[] pairs) {
        Toolbox call = new Toolbox("g04ea", List.of("n"), pairs);
        DummyType type = call.choice("typ", typ, "PHFLC", DummyType.values(), 1);
        Object n = call.options.getOrDefault("n", call.present("ifact", ifact).length);
        Ref<double[]> x = new Ref<>();
        Ref<double[]> rep = new Ref<>();
        int ifail = call.run(DummyVariables.G04EAC, type, n, levels, ifact, x, null, v, rep);
        return new G04.G04eaResult(rows(x, ((Number) n).intValue()), get(rep), ifail);
    }

    public static G02.G02daResult g02da(char meanP, double @Nullable [][] x, int[] isx, int ip, double[] y,
            Object[] pairs) {
        Toolbox call = new Toolbox("g02da", List.of("n", "m", "wt", "tol"), pairs);
        IncludeMean mean = call.choice("mean_p", meanP, "MZ", IncludeMean.values(), 2);
        double[][] rows = call.present("x", x);
        Object n = call.size("n", "the length of y", call.present("y", y).length, "the rows of x", rows.length);
        int columns = rows.length == 0 ? 0 : call.present("row 0 of x", rows[0]).length;
        Object m = call.size("m", "the length of isx", call.present("isx", isx).length, "the columns of x", columns);
        Object wt = call.options.get("wt") instanceof double[] none && none.length == 0 ? null : call.options.get("wt");
        Object tol = call.options.getOrDefault("tol", DEFAULT_TOLERANCE);
        Ref<Double> rss = new Ref<>();
        Ref<Double> df = new Ref<>();
        Ref<Boolean> svd = new Ref<>();
        Ref<Integer> rank = new Ref<>();
        Ref<double[]> b = new Ref<>(), se = new Ref<>(), cov = new Ref<>(), res = new Ref<>(), h = new Ref<>();
        Ref<double[]> q = new Ref<>(), p = new Ref<>(), wk = new Ref<>();
        int ifail = call.run(LinearRegression.G02DAC, mean, n, x, null, m, isx, ip, y, wt, rss, df, b, se, cov, res, h,
                q, null, svd, rank, p, tol, wk);
        return new G02.G02daResult(get(rss), get(df).intValue(), get(b), orUndefined(se, ip),
                orUndefined(cov, Packed.length(ip)), get(res), get(h), rows(q, ((Number) n).intValue()), get(svd),
                get(rank), get(p), get(wk), ifail);
    }

    /** A size that is not given comes from two arrays, which must then agree. */
    private Object size(String option, String first, int firstLength, String second, int secondLength) {
        if (!options.containsKey(option) && firstLength != secondLength) {
            throw error(1, first, firstLength, "equal " + second + ", " + secondLength);
        }
        return options.getOrDefault(option, firstLength);
    }

    private <T> T choice(String argument, char letter, String letters, T[] choices, int ifail) {
        int index = letters.indexOf(Character.toUpperCase(letter));
        if (index < 0) {
            throw error(ifail, argument, "'" + letter + "'", "be one of the letters " + letters);
        }
        return choices[index];
    }

    private <T> T present(String argument, @Nullable T value) {
        if (value == null) {
            throw error(1, argument, "null", "be an array");
        }
        return value;
    }

    /** Returns ifail for a success or a warning, and throws for an error. */
    private int run(NagRoutine routine, @Nullable Object... arguments) {
        NagRoutine.Outcome outcome = routine.run(arguments);
        NagException problem = outcome.problem();
        if (problem == null || outcome.delivered()) {
            return problem == null ? 0 : problem.ifail();
        }
        String text = C_NAMES.matcher(String.valueOf(problem.getMessage()))
                .replaceAll(c -> TOOLBOX_NAMES.get(c.group()));
        throw NagRoutine.worded(problem, name, text);
    }

    private NagException error(int ifail, String argument, Object value, String rule) {
        NagException problem = NagCall.error(NE_BAD_PARAM, ifail, argument, value, rule);
        return NagRoutine.worded(problem, name, String.valueOf(problem.getMessage()));
    }

    private static <T> T get(Ref<T> output) {
        return Objects.requireNonNull(output.get());
    }

    private static double[] orUndefined(Ref<double[]> output, long length) {
        return Objects.requireNonNullElseGet(output.get(),
                () -> DoubleStream.generate(() -> Double.NaN).limit(length).toArray());
    }

    private static double[][] rows(Ref<double[]> flat, int count) {
        int columns = get(flat).length / count;
        return Matrix.flat(get(flat), count, columns, columns).toRows();
    }
}
