/**
 * Random numbers: generators of uniform deviates, and the rules that turn those into other distributions.
 *
 * <p>A stream is part of the API, so no rule here may change its bits or the number of its draws. That is why the
 * samplers are written out with {@link StrictMath}. Those of Commons RNG call {@link Math}, whose last bit depends on
 * the processor and the JVM.
 */
package org.statport.engine.random;
