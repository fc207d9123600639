package org.statport.nag;

/** {@code Nag_PsiFun}: the odd function ψ of an M-estimate, given here for t from 0 up. */
public enum PsiFun {
    /** No choice; an error where one is needed. */
    Nag_PsiNotSet,
    /** t, which is least squares. */
    Nag_Lsq,
    /** min(t, c). */
    Nag_HuberFun,
    /** t up to h₁, then h₁ up to h₂, then falling in a line to 0 at h₃. */
    Nag_HampelFun,
    /** sin t up to π, then 0. */
    Nag_AndrewFun,
    /** t (1 - t²)² up to 1, then 0. */
    Nag_TukeyFun
}
