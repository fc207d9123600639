/** Runs recorded calls again, on Statport or on a native library, and compares the answers. */
package org.statport.replay;
