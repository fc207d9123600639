/** The inner loops, scalar and vector, and the fixed partition of rows among threads. */
package org.statport.engine.kernel;
