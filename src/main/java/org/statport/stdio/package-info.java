/** The workings of {@link org.statport.port.Stdio}. Not exported. */
package org.statport.stdio;
