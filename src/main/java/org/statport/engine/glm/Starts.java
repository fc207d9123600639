package org.statport.engine.glm;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.statport.engine.factor.Triangles;
import org.statport.engine.kernel.Chunks;

/** Where the iterations begin. */
final class Starts {
    /** Among more rows than this, one has too little say to be worth a search of its own. */
    private static final int FEW_ROWS = 1000;

    /** How many of the smallest responses are tried, and of the largest. */
    private static final int EXTREMES = 4;

    private static final int MAX_HALVINGS = 10;

    /** The first step of scoring, as a regression, and the deviance before it. */
    record FirstStep(Design.Weighted problem, double deviance) {}

    private Starts() {}

    /**
     * Starts with each mean at its response, or a little inside the range if the link cannot reach that. Returns null
     * if a weight there is not finite.
     */
    static @Nullable FirstStep atResponses(GeneralizedModel model, Design design) {
        double smallest = model.family() == Family.BINOMIAL ? 0
                : model.used().mapToDouble(i -> Math.abs(model.response(i))).filter(size -> size > 0).min().orElse(1);
        double[] responses = new double[model.rows()];
        double[] weights = new double[model.rows()];
        Chunks.Mapper<double[]> mapper = (from, to) -> {
            double deviance = 0;
            for (int i = from; i < to; i++) {
                if (model.weight(i) > 0) {
                    double eta = model.link().predictor(inside(model, model.response(i), model.trials(i), smallest));
                    Contribution unit = model.contribution(i, eta);
                    responses[i] = eta - model.offset(i) + unit.score() / unit.information();
                    weights[i] = model.weight(i) * unit.information();
                    deviance += Double.isFinite(responses[i] + weights[i]) ? model.weight(i) * unit.deviance()
                            : Double.NaN;
                }
            }
            return new double[]{deviance};
        };
        double deviance = Chunks.reduce(model.rows(), 1, mapper, (sum, part) -> sum[0] += part[0])[0];
        return Double.isFinite(deviance) ? new FirstStep(design.regress(responses, weights), deviance) : null;
    }

    private static double inside(GeneralizedModel model, double y, double trials, double size) {
        return model.attains(y) ? y : switch (model.family()) {
            case BINOMIAL -> (trials * y + 0.5) / (trials + 1);
            case LOGARITHMIC -> 1.5;
            case NORMAL, POISSON, GAMMA -> size / 2;
        };
    }

    /**
     * Starts as near as the regressors come to one mean for all rows, or failing that anywhere in the range. The result
     * is out of range only if no coefficients are in it.
     */
    static Iterate level(GeneralizedModel model, Design design) {
        double total = model.used().mapToDouble(model::weight).sum();
        double mean = model.used().mapToDouble(i -> model.weight(i) / total * model.response(i)).sum();
        double size = model.used().mapToDouble(i -> model.weight(i) / total * Math.abs(model.response(i))).sum();
        double eta = model.link().predictor(inside(model, mean, total, size > 0 ? size : 1));
        double[] targets = IntStream.range(0, model.rows()).mapToDouble(i -> eta - model.offset(i)).toArray();
        Iterate level = new Iterate(model, design.regress(targets, design.priorWeights()).solution().coefficients());
        return level.isInRange() ? level
                : new Iterate(model,
                        new Geometry(model, design).positiveCoefficients(Math.max(Math.abs(eta), model.unitAt(eta))));
    }

    /**
     * A likelihood that is not concave can have a maximum of its own where one extreme response is fitted closely. Each
     * of these starts leans from the level one towards such a fit, as far as the range allows.
     */
    static List<Iterate> atExtremes(GeneralizedModel model, Design design, Iterate level) {
        if (model.isConcave() || !level.isInRange() || model.used().count() > FEW_ROWS) {
            return List.of();
        }
        List<Integer> rows = model.used()
                .filter(i -> model.attains(model.response(i)))
                .boxed()
                .sorted(Comparator.comparingDouble(model::response))
                .toList();
        Design.Weighted plain = design.weighted(design.priorWeights());
        return IntStream.range(0, rows.size())
                .filter(k -> k < EXTREMES || k >= rows.size() - EXTREMES)
                .mapToObj(k -> towards(model, plain, level, rows.get(k)))
                .toList();
    }

    private static Iterate towards(GeneralizedModel model, Design.Weighted plain, Iterate level, int row) {
        double[] x = model.regressorsOf(row);
        double[] step = plain.step(x);
        double multiple = (model.link().predictor(model.response(row)) - level.predictors[row])
                / Triangles.dot(step, x);
        Iterate start = level.moved(multiple, step);
        for (int halvings = 1; halvings <= MAX_HALVINGS && !start.isInRange(); halvings++) {
            start = level.moved(Math.scalb(multiple, -halvings), step);
        }
        return start;
    }
}
