package org.statport.replay.probes;

import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.statport.record.RecordedCall;
import org.statport.record.RecordedCall.Answer;
import org.statport.record.RecordedCall.Argument;
import org.statport.record.RecordedCall.Output;
import org.statport.record.Value.Cells;

/**
 * What a probe compares of one call.
 *
 * @param outputs with blanks between them: "result" or an argument's C name, each with any elements as in
 *     {@code b[0,2-4]}; "printed"; "error" for the code; "any-error" where the code's name is Statport's own
 * @param unrecorded the value of the one output, if the recording does not have it; else null
 */
record Focus(String outputs, Object unrecorded) {
    static final Focus NOTHING = new Focus("", null);

    RecordedCall narrow(RecordedCall call) {
        Answer whole = call.answer();
        List<Argument> arguments = new ArrayList<>(call.arguments());
        // Later calls need the opaque state.
        List<Output> kept = new ArrayList<>(whole.outputs().stream().filter(output -> output.state() > 0).toList());
        String printed = "";
        String error = "";
        for (String word : outputs.isEmpty() ? new String[0] : outputs.split(" ")) {
            if (word.equals("printed")) {
                require(!whole.printed().isEmpty(), call, "it prints nothing");
                printed = whole.printed();
            } else if (word.equals("error")) {
                error = whole.error();
            } else if (word.equals("any-error")) {
                require(!whole.error().matches(".*NO_?ERROR"), call, "it gives no error");
                error = Answer.ANY_ERROR;
            } else {
                kept.add(output(word.split("[\\[\\]]"), call, arguments));
            }
        }
        return new RecordedCall(call.name(), call.routine(), call.thread(), call.probe(), call.note(), arguments,
                new Answer(kept, printed, error));
    }

    private Output output(String[] nameAndElements, RecordedCall call, List<Argument> arguments) {
        String name = nameAndElements[0];
        int place = arguments.stream().map(Argument::name).toList().lastIndexOf(name);
        require(place >= 0 || name.equals("result"), call, "it has no argument " + name);
        int argument = place < 0 ? Output.RESULT : place;
        List<Output> written = call.answer()
                .outputs()
                .stream()
                .filter(output -> output.argument() == argument)
                .toList();
        Cells cells = unrecorded != null ? Cells.of(unrecorded)
                : written.stream().map(Output::cells).filter(some -> some != null).findFirst().orElse(null);
        require(cells != null, call, "it does not write " + name);
        if (unrecorded != null && place >= 0 && written.stream().allMatch(output -> output.state() == 0)) {
            // What is left alone was there before.
            BitSet overwritten = new BitSet();
            written.forEach(output -> overwritten.set(0, output.cells().length()));
            arguments.set(place,
                    new Argument(name, arguments.get(place).parameter(), new Cells(false, cells.array(), overwritten)));
        }
        if (cells.array() instanceof double[] reals) {
            // The sign of a computed NaN depends on the processor.
            Arrays.setAll(reals, i -> Double.isNaN(reals[i]) ? Double.NaN : reals[i]);
        }
        return new Output(argument, nameAndElements.length == 1 ? cells : only(nameAndElements[1], cells, call), 0);
    }

    /** It ends at the last of the elements, so that a replay reads no further into a library's array. */
    private static Cells only(String elements, Cells cells, RecordedCall call) {
        BitSet chosen = new BitSet();
        for (String range : elements.split(",")) {
            String[] ends = range.split("-");
            chosen.set(Integer.parseInt(ends[0]), Integer.parseInt(ends[ends.length - 1]) + 1);
        }
        int length = chosen.length();
        require(length <= cells.length() && !chosen.intersects(cells.gaps()), call, "it does not write " + elements);
        Object array = Array.newInstance(cells.array().getClass().getComponentType(), length);
        System.arraycopy(cells.array(), 0, array, 0, length);
        chosen.flip(0, length);
        return new Cells(false, array, chosen);
    }

    private static void require(boolean condition, RecordedCall call, String otherwise) {
        if (!condition) {
            throw new IllegalArgumentException(call.probe() + ": " + otherwise + "; " + call.answer().error());
        }
    }
}
