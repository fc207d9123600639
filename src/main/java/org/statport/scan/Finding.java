package org.statport.scan;

import java.util.List;
import org.statport.scan.Mentions.Tally;
import org.statport.scan.Names.Kind;

/** One name that the sources use, and Statport's answer to it. */
record Finding(Kind kind, String name, Tally tally, Answer answer) {
    /**
     * What Statport has for a name.
     *
     * @param java its methods in Java
     * @param advice where to look instead, if it is not offered
     */
    record Answer(boolean offered, List<String> java, List<String> evidence, List<String> caveats, String advice) {
        static final Answer OFFERED = new Answer(true, List.of(), List.of(), List.of(), "");

        static Answer lacking(String advice) {
            return new Answer(false, List.of(), List.of(), List.of(), advice);
        }
    }
}
