package org.statport.record;

import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.statport.call.Parameter;
import org.statport.call.Precision;
import org.statport.call.Routine;
import org.statport.record.Value.Cells;

/**
 * One call and its answer.
 *
 * @param name one of the routine's names in C, which gives the precision
 * @param thread counts the program's threads from 1, since each has its own settings and streams
 * @param note why it cannot be replayed, or has no answer; else empty
 */
public record RecordedCall(String name, Routine routine, int thread, String probe, String note,
        List<Argument> arguments, Answer answer) {

    /** The note of a call that {@link #isHousekeeping}. */
    public static final String HOUSEKEEPING = "it concerns files, error handling or the library's own identity";

    private static final Pattern HOUSEKEEPERS = Pattern
            .compile("a00.*|x04(?:a..|bac|n..)|imsls?_(?:error_options|output_file)");

    /** A replay must not touch the program's files, and handles errors in its own way. */
    public static boolean isHousekeeping(String routine) {
        return HOUSEKEEPERS.matcher(routine).matches();
    }

    /** A tag, which has no parameter, or an argument with its value. */
    public record Argument(String name, @Nullable Parameter parameter, Value value) {}

    /**
     * What came back through an argument, or as the result.
     *
     * @param argument its place among the arguments, or {@link #RESULT}
     * @param cells what can be compared, if anything
     * @param state the number by which later calls refer to it if it is opaque; else 0
     */
    public record Output(int argument, @Nullable Cells cells, int state) {
        public static final int RESULT = -1;
    }

    /** The outputs, what was printed, and the name of the error code; that is empty if it cannot be known. */
    public record Answer(List<Output> outputs, String printed, String error) {
        public static final Answer NONE = new Answer(List.of(), "", "");
        /** In place of a code, in a probe that any error confirms. */
        public static final String ANY_ERROR = "any";
    }

    public Precision precision() {
        return routine.cNames().getOrDefault(name, Precision.DOUBLE);
    }

    public String nameOf(Output output) {
        return output.argument == Output.RESULT ? "result" : arguments.get(output.argument).name;
    }

    public RecordedCall answered(Answer other) {
        return new RecordedCall(name, routine, thread, probe, note, arguments, other);
    }

    public RecordedCall unanswered(String why) {
        return new RecordedCall(name, routine, thread, probe, why, arguments, Answer.NONE);
    }
}
