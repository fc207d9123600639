package org.statport.imsl.twin;

import static org.statport.imsl.math.MathTag.*;

import org.statport.imsl.call.ImslRoutine;
import org.statport.imsl.statistics.Covariances;
import org.statport.imsl.statistics.Ranks;
import org.statport.imsl.statistics.SimpleStatistics;

/** Summaries, covariances and ranks. */
public final class StatisticsTwins {
    public static final ImslRoutine SIMPLE_STATISTICS = SimpleStatistics.ROUTINE.twinWith(IMSL_CONFIDENCE_MEANS,
            IMSL_CONFIDENCE_VARIANCES, IMSL_X_COL_DIM, IMSL_STAT_COL_DIM, IMSL_MEDIAN, IMSL_MEDIAN_AND_SCALE);
    public static final ImslRoutine COVARIANCES = Covariances.ROUTINE.twinWith(IMSL_X_COL_DIM,
            IMSL_VARIANCE_COVARIANCE_MATRIX, IMSL_CORRECTED_SSCP_MATRIX, IMSL_CORRELATION_MATRIX,
            IMSL_STDEV_CORRELATION_MATRIX, IMSL_MEANS, IMSL_COVARIANCE_COL_DIM);
    public static final ImslRoutine RANKS = Ranks.ROUTINE.twin();

    private StatisticsTwins() {}
}
