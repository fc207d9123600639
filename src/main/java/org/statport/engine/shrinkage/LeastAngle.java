package org.statport.engine.shrinkage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.statport.engine.factor.Scaling;

/**
 * Traces the paths of Efron, Hastie, Johnstone and Tibshirani, "Least angle regression" (2004).
 *
 * <p>Each step heads for the least-squares fit of the residual on the active columns, which shrinks their equal
 * correlations in proportion, and stops where another column's catches up or a lasso coefficient reaches 0. The paper
 * has columns come and go one at a time. Here any number may tie: those that go on are chosen by Lawson and Hanson's
 * method for least squares with signed coefficients, which cannot cycle. A column that depends on the active ones has
 * no correlation with what they leave, so it never joins them.
 */
public final class LeastAngle {
    /** Which coefficients must move with the sign of their correlation. */
    public enum Method {
        /** None. */
        LEAST_ANGLE,
        /** Those at 0. */
        LASSO,
        /** The same, and only positive correlations count. */
        POSITIVE_LASSO,
        /** All. */
        FORWARD_STAGEWISE
    }

    /**
     * Both tolerances are relative.
     *
     * @param shortestStep a column joins at once if the fit would move by at most this times |y| before it did
     * @param tie it does so too if its correlation is within this times its length and the residual's of the largest
     */
    public record Limits(int steps, double shortestStep, double tie) {}

    /**
     * The end of a step, for the standardised columns and in the units of y.
     *
     * @param active the number of columns that it moved along
     * @param correlation the inner product of each with the residual at its start, in magnitude
     * @param length how far the fitted values moved
     */
    @SuppressWarnings("ArrayRecordComponent")
    public record Step(double[] coefficients, double residualLength, int active, double correlation, double length) {}

    /**
     * The steps that were made.
     *
     * @param finished whether they reach the end of the path
     * @param perfect whether the last residual is no more than rounding
     */
    public record Path(List<Step> steps, boolean finished, boolean perfect) {}

    /** Where a step must stop for a column: at odds t/(1 - t), if the whole step is 1. */
    private record Event(int column, double odds) {}

    /** Ties are settled in about one exchange for each column. So many would mean that rounding had made a cycle. */
    private static final int EXCHANGES_PER_COLUMN = 30;

    private final Standardised x;
    private final Standardised y;
    private final Method method;
    private final Limits limits;
    private final ActiveSet set;
    private final double[] coefficients;
    /** The sign of each active column's correlation. */
    private final double[] signs;
    /** The change in the coefficients over a whole step. */
    private double[] direction;
    /** The magnitude of the active columns' correlations. */
    private double correlation;
    /** For each column, its correlation now and after a whole step. */
    private double[] now = {};
    private double[] after = {};

    private LeastAngle(Standardised x, Standardised y, Method method, Limits limits) {
        this.x = x;
        this.y = y;
        this.method = method;
        this.limits = limits;
        set = new ActiveSet(x.reducedWith(y));
        coefficients = new double[x.columns()];
        signs = new double[x.columns()];
        direction = new double[x.columns()];
    }

    /** The response must have been divided by its length. */
    public static Path trace(Standardised x, Standardised y, Method method, Limits limits) {
        return new LeastAngle(x, y, method, limits).trace();
    }

    private Path trace() {
        List<Step> steps = new ArrayList<>();
        Event joining = null;
        while (true) {
            long exchanges = EXCHANGES_PER_COLUMN * (long) x.columns();
            joining = joining == null ? nextToJoin() : joining;
            while (joining != null && isDue(joining)) {
                if (exchanges-- == 0) {
                    return path(steps, false);
                }
                admit(joining.column());
                joining = nextToJoin();
            }
            if (set.size() == 0 || steps.size() == limits.steps()) {
                return path(steps, set.size() == 0);
            }
            if (method == Method.LEAST_ANGLE && admitOtherTies()) {
                joining = null;
                continue;
            }
            Event leaving = nextToLeave();
            boolean leaves = leaving != null && (joining == null || leaving.odds() < joining.odds());
            Event first = leaves ? leaving : joining;
            int active = set.size();
            steps.add(advance(first, leaves));
            if (first == null) {
                return path(steps, true);
            }
            // The column that ended the step joins, whatever rounding has made of its tie, unless another has left.
            joining = leaves || set.size() < active ? null : new Event(first.column(), 0);
        }
    }

    private Path path(List<Step> steps, boolean finished) {
        // Each column may have been left with a share that is just too small to count.
        return new Path(List.copyOf(steps), finished, residualLength() <= y.noise[0] * Math.sqrt(x.columns()));
    }

    private double residualLength() {
        return Scaling.norm(set.headOfResidual(), set.tailOfResidual());
    }

    /** The first column whose correlation catches up within a whole step; the leftmost, if several are tied now. */
    private @Nullable Event nextToJoin() {
        after = set.tailProducts();
        now = set.headProducts();
        Arrays.setAll(now, j -> now[j] + after[j]);
        double tail = set.tailOfResidual();
        double residual = residualLength();
        double[] pulls = new double[x.columns()];
        for (int j = 0; j < pulls.length && tail > y.noise[0]; j++) {
            double pull = method == Method.POSITIVE_LASSO ? after[j] : Math.abs(after[j]);
            pulls[j] = !set.contains(j) && pull > x.noise[j] * tail ? pull : 0;
        }
        if (set.size() == 0) {
            Arrays.setAll(pulls, j -> pulls[j] > y.noise[0] * x.lengths[j] ? pulls[j] : 0);
            correlation = Arrays.stream(pulls).max().orElse(0);
        }
        double[] odds = new double[pulls.length];
        for (int j = 0; j < odds.length; j++) {
            double gap = correlation - Math.signum(after[j]) * now[j];
            odds[j] = pulls[j] == 0 ? Double.POSITIVE_INFINITY : isTie(j, gap, residual) ? 0 : gap / pulls[j];
        }
        while (true) {
            int first = 0;
            for (int j = 1; j < odds.length; j++) {
                first = odds[j] < odds[first] ? j : first;
            }
            if (odds[first] == Double.POSITIVE_INFINITY) {
                return null;
            }
            if (Math.abs(after[first]) > y.noise[0] * set.tailOf(first) && isIndependent(first)) {
                return new Event(first, odds[first]);
            }
            odds[first] = Double.POSITIVE_INFINITY;
        }
    }

    private boolean isTie(int column, double gap, double residual) {
        return gap <= limits.tie() * x.lengths[column] * residual;
    }

    /** Tells whether the active columns leave more of this one than the rounding of that combination. */
    private boolean isIndependent(int column) {
        double[] parts = set.coefficientsOf(column);
        Arrays.setAll(parts, place -> parts[place] * x.noise[set.member(place)]);
        return set.tailOf(column) > Scaling.norm(Scaling.norm(parts), x.noise[column]);
    }

    private boolean isDue(Event event) {
        return event.odds() / (1 + event.odds()) * set.headOfResidual() <= limits.shortestStep();
    }

    /** Adds a column, then removes any whose coefficient would move against its sign where it may not. */
    private void admit(int column) {
        signs[column] = Math.signum(after[column]);
        set.add(column);
        double[] feasible = direction;
        while (true) {
            direction = set.direction();
            int blocking = -1;
            double share = Double.POSITIVE_INFINITY;
            for (int place = 0; place < set.size(); place++) {
                int j = set.member(place);
                if (isBound(j) && !isPositive(j, direction[j])) {
                    double room = Math.max(0, signs[j] * feasible[j]);
                    double reach = room == 0 ? 0 : room / (room + Math.max(0, -signs[j] * direction[j]));
                    blocking = reach < share ? place : blocking;
                    share = Math.min(share, reach);
                }
            }
            if (blocking < 0) {
                return;
            }
            for (int j = 0; j < feasible.length; j++) {
                feasible[j] += share * (direction[j] - feasible[j]);
            }
            set.remove(blocking);
        }
    }

    private boolean isBound(int column) {
        return method == Method.FORWARD_STAGEWISE || (isLasso() && coefficients[column] == 0);
    }

    private boolean isLasso() {
        return method == Method.LASSO || method == Method.POSITIVE_LASSO;
    }

    /** Tells whether a coefficient has its column's sign, and more effect on the fit than rounding has. */
    private boolean isPositive(int column, double coefficient) {
        return signs[column] * coefficient * x.lengths[column] > y.noise[0];
    }

    /** With no signs to keep, a tied column joins even if its correlation would otherwise fall behind. */
    private boolean admitOtherTies() {
        int before = set.size();
        double residual = residualLength();
        for (int j = 0; j < now.length; j++) {
            if (!set.contains(j) && Math.abs(now[j]) > x.noise[j] * residual
                    && isTie(j, correlation - Math.abs(now[j]), residual) && isIndependent(j)) {
                admit(j);
            }
        }
        return set.size() > before;
    }

    /** The first lasso coefficient to reach 0 within a whole step. */
    private @Nullable Event nextToLeave() {
        Event first = null;
        for (int place = 0; isLasso() && place < set.size(); place++) {
            int j = set.member(place);
            double end = coefficients[j] + direction[j];
            if (isPositive(j, -end) && (first == null || -coefficients[j] / end < first.odds())) {
                first = new Event(j, -coefficients[j] / end);
            }
        }
        return first;
    }

    /** Steps to an event, or the whole way, and drops the lasso coefficients that it brings to 0. */
    private Step advance(@Nullable Event event, boolean leaves) {
        double remaining = event == null ? 0 : 1 / (1 + event.odds());
        double taken = event == null ? 1 : event.odds() * remaining;
        double unit = y.units().divisors()[0];
        double atStart = Scaling.times(correlation * unit, x.exponent);
        double length = taken * set.headOfResidual() * unit;
        int active = set.size();
        set.advance(remaining);
        correlation *= remaining;
        for (int place = active - 1; place >= 0; place--) {
            int j = set.member(place);
            coefficients[j] = Math.fma(taken, direction[j], coefficients[j]);
            boolean spent = signs[j] * direction[j] < 0 && !isPositive(j, coefficients[j]);
            if (isLasso() && (spent || (leaves && event != null && j == event.column()))) {
                coefficients[j] = 0;
                set.remove(place);
            }
        }
        direction = set.direction();
        double[] inUnits = Arrays.stream(coefficients).map(each -> Scaling.times(each * unit, -x.exponent)).toArray();
        return new Step(inUnits, residualLength() * unit, active, atStart, length);
    }
}
