/** Square systems of linear equations: their factors, inverses and condition numbers. */
package org.statport.engine.linear;
