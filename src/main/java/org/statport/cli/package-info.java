/** The command line. Not exported. */
package org.statport.cli;
