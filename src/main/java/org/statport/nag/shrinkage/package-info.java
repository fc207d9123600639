/** NAG's ridge regression, least angle regression and partial least squares. */
package org.statport.nag.shrinkage;
