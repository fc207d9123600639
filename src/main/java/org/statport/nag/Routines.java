package org.statport.nag;

import java.util.List;
import java.util.Map;
import org.statport.call.Catalog;
import org.statport.call.Routine;

/** The routines that the C library offers. */
final class Routines implements Catalog {
    @Override
    public List<Routine> routines() {
        return List.of(LinearRegression.G02DAC, DummyVariables.G04EAC);
    }

    @Override
    public Map<String, Class<?>> types() {
        return NagRoutine.TYPES;
    }
}
