package org.statport.scan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.statport.call.Evidence;
import org.statport.call.Provenance;
import org.statport.call.Routine;
import org.statport.catalog.Catalog;
import org.statport.scan.Finding.Answer;
import org.statport.scan.Names.Kind;

/** What Statport offers, taken from the declarations and the headers that are made of them. */
final class Offer {
    private final Map<String, Routine> routines = new HashMap<>();
    private final Vocabulary vocabulary = new Vocabulary();
    private final Elsewhere elsewhere = new Elsewhere();

    Offer() {
        Catalog.routines().forEach(routine -> routine.cNames().keySet().forEach(name -> routines.put(name, routine)));
    }

    boolean has(String name) {
        return vocabulary.has(name);
    }

    Kind kindOf(String name, Kind byShape) {
        return vocabulary.isType(name) ? Kind.TYPE : byShape;
    }

    /** Whether a routine that is offered would refuse a constant that is known. */
    boolean refuses(String routineName, String constant) {
        Routine routine = routines.get(routineName);
        if (routine == null || !has(constant)) {
            return false;
        }
        if (routine.provenance().refused().contains(constant)) {
            return true;
        }
        boolean isOwnTag = routine.tags().keySet().stream().anyMatch(tag -> tag.name().equals(constant));
        return !routine.tags().isEmpty() && vocabulary.isTag(constant) && !isOwnTag;
    }

    Answer answer(Kind kind, String name) {
        Routine routine = routines.get(name);
        if (routine != null) {
            Provenance provenance = routine.provenance();
            return new Answer(true, Catalog.javaMethods(routine),
                    provenance.evidence().stream().map(Evidence::label).toList(), caveats(provenance), "");
        }
        if (routines.values().stream().anyMatch(taker -> taker.provenance().refused().contains(name))
                && !vocabulary.isTag(name)) {
            return Answer.lacking("It compiles, but the call is refused.");
        }
        return has(name) ? Answer.OFFERED : Answer.lacking(advice(kind, name));
    }

    private static List<String> caveats(Provenance provenance) {
        List<String> caveats = new ArrayList<>();
        if (provenance.ownStream()) {
            String condition = provenance.ownStreamCondition();
            caveats.add("A random stream of its own" + (condition.isEmpty() ? "" : " if " + condition)
                    + ": the right distribution, but not the vendor's numbers");
        }
        provenance.assumptions().forEach(subject -> caveats.add("Assumption: " + subject));
        return caveats;
    }

    private String advice(Kind kind, String name) {
        if (Names.isStem(name)) {
            return "A macro builds a name from this prefix. Scan the output of cc -E to learn which.";
        }
        String cForm = name.toLowerCase(Locale.ROOT).replaceFirst("f_?$", "c");
        if (kind == Kind.ROUTINE && routines.containsKey(cForm)) {
            return "The Fortran form is not offered. The C form is: " + cForm + ".";
        }
        return kind == Kind.ROUTINE || kind == Kind.HEADER ? elsewhere.advice(name) : "";
    }
}
