package org.statport.nag;

/** {@code Nag_TestStatistics}: which distance of the sample's distribution function from the given one is tested. */
public enum TestStatistics {
    /** The largest in either direction. */
    Nag_TestStatisticsDAbs,
    /** The largest above it. */
    Nag_TestStatisticsDPos,
    /** The largest below it. */
    Nag_TestStatisticsDNeg
}
