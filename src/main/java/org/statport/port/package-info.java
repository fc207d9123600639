/** What a port needs beside the routines. */
@NullMarked
package org.statport.port;

import org.jspecify.annotations.NullMarked;
