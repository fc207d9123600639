package org.statport.nag;

import java.util.List;
import java.util.Map;
import org.statport.call.Catalog;
import org.statport.call.Routine;

/** The routines that the C library offers. */
final class Routines implements Catalog {
    @Override
    public List<Routine> routines() {
        return List.of(CrossProducts.G02BUC, CrossProducts.G02BXC, SimpleRegression.G02CAC, SimpleRegression.G02CBC,
                LinearRegression.G02DAC, FitUpdates.G02DCC, FitUpdates.G02DDC, FitUpdates.G02DEC, FitUpdates.G02DFC,
                FitUpdates.G02DGC, LinearFunctions.G02DKC, LinearFunctions.G02DNC, AllSubsets.G02EAC, AllSubsets.G02ECC,
                ForwardStep.G02EEC, StepwiseSelection.G02EFC, ResidualDiagnostics.G02FAC, ResidualDiagnostics.G02FCC,
                GeneralizedModels.G02GAC, GeneralizedModels.G02GBC, GeneralizedModels.G02GCC, GeneralizedModels.G02GDC,
                LinearFunctions.G02GKC, LinearFunctions.G02GNC, GeneralizedPrediction.G02GPC, BlockDesigns.G04BBC,
                BlockDesigns.G04BCC, FactorialDesign.G04CAC, SimultaneousIntervals.G04DBC, DummyVariables.G04EAC);
    }

    @Override
    public Map<String, Class<?>> types() {
        return NagRoutine.TYPES;
    }
}
