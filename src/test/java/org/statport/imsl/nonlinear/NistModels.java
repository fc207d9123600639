package org.statport.imsl.nonlinear;

import static java.lang.StrictMath.*;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.statport.imsl.NonlinearModel;
import org.statport.testing.Nist;

/** The models of NIST's 27 nonlinear sets. */
final class NistModels {
    static final Map<String, NonlinearModel> ALL = new LinkedHashMap<>();

    private interface Curve {
        double at(double x, double[] b);
    }

    static {
        Curve rise = (x, b) -> b[0] * (1 - exp(-b[1] * x));
        Curve lanczos = (x, b) -> b[0] * exp(-b[1] * x) + b[2] * exp(-b[3] * x) + b[4] * exp(-b[5] * x);
        Curve cubics = (x, b) -> (b[0] + x * (b[1] + x * (b[2] + x * b[3]))) / (1 + x * (b[4] + x * (b[5] + x * b[6])));
        add("Misra1a", rise);
        add("Chwirut1 Chwirut2", (x, b) -> exp(-b[0] * x) / (b[1] + b[2] * x));
        add("Gauss1 Gauss2 Gauss3",
                (x, b) -> b[0] * exp(-b[1] * x) + b[2] * bell((x - b[3]) / b[4]) + b[5] * bell((x - b[6]) / b[7]));
        add("DanWood", (x, b) -> b[0] * pow(x, b[1]));
        add("Misra1b", (x, b) -> b[0] * (1 - pow(1 + b[1] * x / 2, -2)));
        add("Kirby2", (x, b) -> (b[0] + x * (b[1] + x * b[2])) / (1 + x * (b[3] + x * b[4])));
        add("Hahn1", cubics);
        ALL.put("Nelson", (k, x, p, b) -> b[0] - b[1] * x[0] * exp(-b[2] * x[1]));
        add("MGH17", (x, b) -> b[0] + b[1] * exp(-x * b[3]) + b[2] * exp(-x * b[4]));
        add("Lanczos1 Lanczos2 Lanczos3", lanczos);
        add("Misra1c", (x, b) -> b[0] * (1 - 1 / sqrt(1 + 2 * b[1] * x)));
        add("Misra1d", (x, b) -> b[0] * b[1] * x / (1 + b[1] * x));
        add("Roszman1", (x, b) -> b[0] - b[1] * x - atan(b[2] / (x - b[3])) / PI);
        add("ENSO",
                (x, b) -> b[0] + wave(x / 12, b[1], b[2]) + wave(x / b[3], b[4], b[5]) + wave(x / b[6], b[7], b[8]));
        add("MGH09", (x, b) -> b[0] * x * (x + b[1]) / (x * (x + b[2]) + b[3]));
        add("Thurber", cubics);
        add("BoxBOD", rise);
        add("Rat42", (x, b) -> b[0] / (1 + exp(b[1] - b[2] * x)));
        add("MGH10", (x, b) -> b[0] * exp(b[1] / (x + b[2])));
        add("Eckerle4", (x, b) -> b[0] / b[1] * bell((x - b[2]) / b[1] / sqrt(2)));
        add("Rat43", (x, b) -> b[0] / pow(1 + exp(b[1] - b[2] * x), 1 / b[3]));
        add("Bennett5", (x, b) -> b[0] * pow(b[1] + x, -1 / b[2]));
    }

    private NistModels() {}

    private static void add(String names, Curve curve) {
        for (String name : names.split(" ")) {
            ALL.put(name, (k, x, p, b) -> curve.at(x[0], b));
        }
    }

    private static double bell(double z) {
        return exp(-z * z);
    }

    private static double wave(double turns, double cosine, double sine) {
        return cosine * cos(2 * PI * turns) + sine * sin(2 * PI * turns);
    }

    /** 0 and 1 are the starts, 2 the certified estimates and 3 their standard errors. */
    static double[] parameters(Nist set, int column) {
        return set.certified("b\\d+ =", column);
    }

    static double[][] x(Nist set) {
        return Arrays.stream(set.data()).map(row -> Arrays.copyOfRange(row, 1, row.length)).toArray(double[][]::new);
    }

    static double[] y(Nist set) {
        return set.name().equals("Nelson") ? Arrays.stream(set.y()).map(StrictMath::log).toArray() : set.y();
    }
}
