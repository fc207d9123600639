package org.statport.nag;

import org.jspecify.annotations.Nullable;

/**
 * Follows {@link G02#g02efc g02efc}.
 *
 * <pre>{@code
 * StepwiseMonitor<String[]> monfun = (flag, variable, value, names) -> {
 *     if (flag == FullStepwise.Nag_AddVar) {
 *         Stdio.printf("%s enters with F = %.2f\n", names[variable - 1], value);
 *     }
 * };
 * }</pre>
 *
 * @param <C> the type of whatever the caller passes along, where C has a {@code Nag_Comm *}
 */
@FunctionalInterface
public interface StepwiseMonitor<C extends @Nullable Object> {
    /**
     * Receives an event.
     *
     * @param flag what has happened
     * @param variable counted from 1; 0 if the event concerns none
     * @param value the variance ratio; 0 if the event has none
     * @param comm what the caller gave to {@code g02efc}
     */
    void report(FullStepwise flag, int variable, double value, C comm);
}
