/** Distributions, tests, intervals and diagnostics. */
package org.statport.engine.inference;
