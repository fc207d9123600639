/** What a port needs beside the routines. */
package org.statport.port;
