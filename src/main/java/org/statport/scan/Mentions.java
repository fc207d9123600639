package org.statport.scan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The names of a vendor's shape in one file, or in all. It grows with the distinct names, not with the sources. */
final class Mentions {
    private static final int FIRST_PLACES = 3;

    /**
     * A name as it is used.
     *
     * @param routine the routine that it is an argument of, or the empty text
     */
    record Use(String name, String routine) {}

    record Place(String file, int line) {
        @Override
        public String toString() {
            return file + ":" + line;
        }
    }

    /** How often a name is used, and where first. */
    static final class Tally {
        private final List<Place> places = new ArrayList<>();
        private long count;

        long count() {
            return count;
        }

        List<Place> places() {
            return List.copyOf(places);
        }

        void add(Tally other) {
            add(other.count, other.places);
        }

        private void add(long uses, List<Place> at) {
            count += uses;
            at.stream().filter(place -> !places.contains(place)).forEach(places::add);
            places.sort(Comparator.comparing(Place::file).thenComparing(Place::line));
            places.subList(Math.min(FIRST_PLACES, places.size()), places.size()).clear();
        }
    }

    final Map<Use, Tally> uses = new HashMap<>();
    /** Functions with a body, macros and enumerators: the user's own for certain. */
    final Set<String> defined = new HashSet<>();
    /** Names that stand where a variable or a type is declared, which tokens alone can only suggest. */
    final Set<String> declared = new HashSet<>();
    /** Names whose definition is a fallback or a wrapper, so that the vendor's routine is called all the same. */
    final Set<String> wrapped = new HashSet<>();
    /** Functions that are declared without a body. */
    final Set<String> prototypes = new HashSet<>();
    /** Whether a macro starts a name with a vendor's prefix, so that its uses must be read again. */
    boolean pastesVendorName;

    /** Whether the text being read is under a condition other than a header's guard. */
    boolean conditional;

    void define(String name) {
        (conditional && Names.isDistinctive(name) ? wrapped : defined).add(name);
    }

    void use(String name, String routine, Place place) {
        uses.computeIfAbsent(new Use(name, routine), unused -> new Tally()).add(1, List.of(place));
    }

    void addAll(Mentions other) {
        other.uses.forEach((use, tally) -> uses.computeIfAbsent(use, unused -> new Tally()).add(tally));
        defined.addAll(other.defined);
        wrapped.addAll(other.wrapped);
        declared.addAll(other.declared);
        prototypes.addAll(other.prototypes);
        pastesVendorName |= other.pastesVendorName;
    }
}
