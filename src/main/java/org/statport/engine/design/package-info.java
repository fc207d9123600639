/** Factors, their codings, and design matrices. */
package org.statport.engine.design;
