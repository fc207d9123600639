package org.statport.nag;

import org.jspecify.annotations.Nullable;

/**
 * Follows {@link G02#g02efc}.
 *
 * @param <C> the type of whatever the caller passes along, where C has a {@code Nag_Comm *}
 */
@FunctionalInterface
public interface StepwiseMonitor<C extends @Nullable Object> {
    /**
     * Receives an event.
     *
     * @param variable counted from 1; 0 if the event concerns none
     * @param value the variance ratio; 0 if the event has none
     */
    void report(FullStepwise flag, int variable, double value, C comm);
}
