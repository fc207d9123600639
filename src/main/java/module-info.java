import org.jspecify.annotations.NullMarked;

/**
 * The statistics and least squares of IMSL C and the NAG Library, for ports to Java: regression, analysis of variance,
 * summaries, distributions and random numbers.
 */
@NullMarked
module org.statport {
    requires commons.math3;
    requires org.apache.commons.numbers.combinatorics;
    requires org.apache.commons.numbers.gamma;
    requires org.apache.commons.rng.api;
    requires org.apache.commons.rng.sampling;
    requires org.apache.commons.statistics.distribution;
    requires static transitive org.jspecify;
    requires static info.picocli;
    requires static com.sun.jna;
    requires static org.approvaltests;
    requires static org.approvaltests.util;
    requires static jdk.incubator.vector;

    exports org.statport;
    exports org.statport.imsl;
    exports org.statport.imsl.math;
    exports org.statport.nag;
    exports org.statport.port;

    opens org.statport.cli to info.picocli;
}
