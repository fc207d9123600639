package org.statport.nag.support;

/** Enumerations of routines that are not offered. C's headers have them, so that code which names them compiles. */
final class SpareTypes {
    private SpareTypes() {}

    enum TransType {
        Nag_NoTrans,
        Nag_Trans,
        Nag_ConjTrans
    }

    enum PredictError {
        Nag_BIC,
        Nag_FPE,
        Nag_LOOCV,
        Nag_EUV,
        Nag_GCV,
        Nag_UEV
    }

    enum EstimatesOption {
        Nag_EstimatesOrig,
        Nag_EstimatesStand
    }

    enum ScalePredictor {
        Nag_PredNoScale,
        Nag_PredStdScale,
        Nag_PredUserScale
    }

    enum ParaOption {
        Nag_NoPara,
        Nag_OrigPara,
        Nag_StandPara
    }

    enum OptionLOO {
        Nag_WantLOO,
        Nag_NoLOO
    }

    enum VIFOption {
        Nag_NoVIF,
        Nag_WantVIF
    }

    enum LARSModelType {
        Nag_LARS_LAR,
        Nag_LARS_ForwardStagewise,
        Nag_LARS_LASSO,
        Nag_LARS_PositiveLASSO
    }

    enum LARSPreProcess {
        Nag_LARS_None,
        Nag_LARS_Centered,
        Nag_LARS_Normalized,
        Nag_LARS_CenteredNormalized
    }

    enum LARSTargetType {
        Nag_LARS_StepNumber,
        Nag_LARS_ScaledNorm,
        Nag_LARS_ProportionScaledNorm,
        Nag_LARS_UnscaledNorm,
        Nag_LARS_ProportionUnscaledNorm
    }

    enum ICCModelType {
        Nag_ICC_1,
        Nag_ICC_2,
        Nag_ICC_3
    }

    enum ICCReliabilityType {
        Nag_Inter,
        Nag_Intra
    }

    enum MissingType {
        Nag_NoMissing,
        Nag_DropMissing
    }
}
