/** Designed experiments, by sweeping out group means. */
package org.statport.engine.anova;
