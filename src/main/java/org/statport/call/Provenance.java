package org.statport.call;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * How far a routine is known to agree with the vendor's.
 *
 * @param assumptions the subjects of the rows in the compatibility page's table of assumptions that bear on it
 * @param ownStream whether it can give random numbers that have the right distribution but are not the vendor's
 * @param ownStreamCondition when it does, as in "theta is 15 or more"; empty if always, or never
 * @param refused the members of its arguments' enums that it does not offer
 * @param opaque the outputs that only carry state to later calls, each with the number of its leading columns that are
 *     results all the same
 */
public record Provenance(List<Evidence> evidence, List<String> assumptions, boolean ownStream,
        String ownStreamCondition, List<String> refused, Map<String, Integer> opaque) {
    public static final Provenance UNCHECKED = new Provenance(List.of(), List.of(), false, "", List.of(), Map.of());

    public Provenance checkedBy(Evidence... kinds) {
        return new Provenance(List.of(kinds), assumptions, ownStream, ownStreamCondition, refused, opaque);
    }

    public Provenance assuming(String... subjects) {
        return new Provenance(evidence, Stream.concat(assumptions.stream(), Stream.of(subjects)).toList(), ownStream,
                ownStreamCondition, refused, opaque);
    }

    public Provenance withOwnStream(String condition) {
        return new Provenance(evidence, assumptions, true, condition, refused, opaque);
    }

    public Provenance withVendorsStream() {
        return new Provenance(evidence, assumptions, false, "", refused, opaque);
    }

    public Provenance refusing(Enum<?>... members) {
        return new Provenance(evidence, assumptions, ownStream, ownStreamCondition,
                Stream.of(members).map(Enum::name).toList(), opaque);
    }

    public Provenance passingOn(int resultColumns, String... outputs) {
        Map<String, Integer> all = new HashMap<>(opaque);
        Stream.of(outputs).forEach(output -> all.put(output, resultColumns));
        return new Provenance(evidence, assumptions, ownStream, ownStreamCondition, refused, Map.copyOf(all));
    }
}
