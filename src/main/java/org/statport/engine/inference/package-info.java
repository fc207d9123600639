/** Tests, intervals and diagnostics. */
package org.statport.engine.inference;
