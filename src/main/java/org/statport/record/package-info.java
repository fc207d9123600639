/** Recordings of calls: what one holds, how it is written, and the watching of calls that fills it. */
package org.statport.record;
