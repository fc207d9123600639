package org.statport.imsl.twin;

import org.statport.imsl.call.ImslScalarRoutine;
import org.statport.imsl.distribution.ContinuousFunctions;
import org.statport.imsl.distribution.DiscreteFunctions;
import org.statport.imsl.distribution.GammaAndErrorFunctions;

/** Distribution functions and special functions. */
public final class FunctionTwins {
    public static final ImslScalarRoutine NORMAL_CDF = ContinuousFunctions.NORMAL_CDF.twin();
    public static final ImslScalarRoutine NORMAL_INVERSE_CDF = ContinuousFunctions.NORMAL_INVERSE_CDF.twin();
    public static final ImslScalarRoutine BIVARIATE_NORMAL_CDF = ContinuousFunctions.BIVARIATE_NORMAL_CDF.twin();
    public static final ImslScalarRoutine T_CDF = ContinuousFunctions.T_CDF.twin();
    public static final ImslScalarRoutine T_INVERSE_CDF = ContinuousFunctions.T_INVERSE_CDF.twin();
    public static final ImslScalarRoutine F_CDF = ContinuousFunctions.F_CDF.twin();
    public static final ImslScalarRoutine F_INVERSE_CDF = ContinuousFunctions.F_INVERSE_CDF.twin();
    public static final ImslScalarRoutine CHI_SQUARED_CDF = ContinuousFunctions.CHI_SQUARED_CDF.twin();
    public static final ImslScalarRoutine CHI_SQUARED_INVERSE_CDF = ContinuousFunctions.CHI_SQUARED_INVERSE_CDF.twin();
    public static final ImslScalarRoutine GAMMA_CDF = ContinuousFunctions.GAMMA_CDF.twin();
    public static final ImslScalarRoutine BETA_CDF = ContinuousFunctions.BETA_CDF.twin();
    public static final ImslScalarRoutine BETA_INVERSE_CDF = ContinuousFunctions.BETA_INVERSE_CDF.twin();
    public static final ImslScalarRoutine BINOMIAL_CDF = DiscreteFunctions.BINOMIAL_CDF.twin();
    public static final ImslScalarRoutine POISSON_CDF = DiscreteFunctions.POISSON_CDF.twin();
    public static final ImslScalarRoutine HYPERGEOMETRIC_CDF = DiscreteFunctions.HYPERGEOMETRIC_CDF.twin();
    public static final ImslScalarRoutine GAMMA = GammaAndErrorFunctions.GAMMA.twin();
    public static final ImslScalarRoutine LOG_GAMMA = GammaAndErrorFunctions.LOG_GAMMA.twin();
    public static final ImslScalarRoutine GAMMA_INCOMPLETE = GammaAndErrorFunctions.GAMMA_INCOMPLETE.twin();
    public static final ImslScalarRoutine BETA = GammaAndErrorFunctions.BETA.twin();
    public static final ImslScalarRoutine LOG_BETA = GammaAndErrorFunctions.LOG_BETA.twin();
    public static final ImslScalarRoutine BETA_INCOMPLETE = GammaAndErrorFunctions.BETA_INCOMPLETE.twin();
    public static final ImslScalarRoutine ERF = GammaAndErrorFunctions.ERF.twin();
    public static final ImslScalarRoutine ERFC = GammaAndErrorFunctions.ERFC.twin();
    public static final ImslScalarRoutine ERF_INVERSE = GammaAndErrorFunctions.ERF_INVERSE.twin();
    public static final ImslScalarRoutine ERFC_INVERSE = GammaAndErrorFunctions.ERFC_INVERSE.twin();

    private FunctionTwins() {}
}
