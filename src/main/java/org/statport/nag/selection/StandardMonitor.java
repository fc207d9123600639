package org.statport.nag.selection;

import static org.statport.call.Evidence.TEXT;
import static org.statport.stdio.Printer.sprintf;

import org.statport.nag.FullStepwise;
import org.statport.nag.call.NagCall;
import org.statport.nag.call.NagRoutine;

/** {@code g02ewc}. */
public final class StandardMonitor {
    public static final NagRoutine G02EWC = new NagRoutine(
            "g02ewc nag_correg_linregm_fit_stepwise_monfun nag_full_step_regsn_monfun",
            "Nag_FullStepwise flag, Integer var, double val, Nag_Comm *comm", StandardMonitor::print).withoutFail()
            .checkedBy(TEXT)
            .assuming("Support");

    private StandardMonitor() {}

    private static void print(NagCall call) {
        call.print(sprintf(switch (call.value("flag", FullStepwise.class)) {
            case Nag_BeginStepwise -> "\n Starting Stepwise Selection\n";
            case Nag_BeginForward -> "\n Forward Selection\n";
            case Nag_BeginBackward -> "\n Backward Selection\n";
            case Nag_VarianceRatio -> " Variable %4d Variance ratio = %12.3E\n";
            case Nag_AddVar -> "\n Adding variable %4d to model\n";
            case Nag_DropVar -> "\n Dropping variable %4d from model\n";
            case Nag_ColinearVar -> " Variable %4d is collinear\n";
            case Nag_NoRemoveVar -> "\n Keeping all current variables\n";
            case Nag_FinishStepwise -> "\n Finished Stepwise Selection\n";
        }, call.integer("var"), call.real("val")));
    }
}
