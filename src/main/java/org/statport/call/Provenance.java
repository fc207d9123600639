package org.statport.call;

import java.util.List;
import java.util.stream.Stream;

/**
 * How far a routine is known to agree with the vendor's.
 *
 * @param assumptions the subjects of the rows in the compatibility page's table of assumptions that bear on it
 */
public record Provenance(List<Evidence> evidence, List<String> assumptions) {
    public static final Provenance UNCHECKED = new Provenance(List.of(), List.of());

    public Provenance checkedBy(Evidence... kinds) {
        return new Provenance(List.of(kinds), assumptions);
    }

    public Provenance assuming(String... subjects) {
        return new Provenance(evidence, Stream.concat(assumptions.stream(), Stream.of(subjects)).toList());
    }
}
