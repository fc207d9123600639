/** The singular value decomposition, and the eigenvalues and eigenvectors of symmetric matrices. */
package org.statport.engine.spectral;
