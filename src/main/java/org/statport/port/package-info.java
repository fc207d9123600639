/** What a port needs beside the routines: C's printf and scanf, comparison of output, and replay of recorded calls. */
@NullMarked
package org.statport.port;

import org.jspecify.annotations.NullMarked;
