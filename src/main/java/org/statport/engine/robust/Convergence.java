package org.statport.engine.robust;

/** When an iteration ends: once its relative changes are below the tolerance, or after so many steps. */
public record Convergence(double tolerance, int maxIterations) {}
