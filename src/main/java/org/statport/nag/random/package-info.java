/** Chapter G05: random numbers, from the state of the process or from one in the caller's array. */
package org.statport.nag.random;
