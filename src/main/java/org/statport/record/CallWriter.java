package org.statport.record;

import java.io.IOException;
import java.util.Locale;
import org.statport.call.Precision;
import org.statport.record.RecordedCall.Argument;
import org.statport.record.RecordedCall.Output;
import org.statport.record.Value.Cells;

/** Writes calls in the format of docs/recording.md. Users store it, so what it once wrote must stay readable. */
public final class CallWriter {
    public static final int VERSION = 1;
    public static final String FIRST_WORDS = "statport recording ";
    public static final String FIRST_LINE = FIRST_WORDS + VERSION + "\n";

    /** A fixed number, so that a changed value changes one line. */
    private static final int PER_LINE = 8;

    private final Appendable out;
    private final RecordedCall call;

    private CallWriter(Appendable out, RecordedCall call) {
        this.out = out;
        this.call = call;
    }

    public static void write(RecordedCall call, Appendable out) throws IOException {
        new CallWriter(out, call).write();
    }

    private void write() throws IOException {
        out.append("\ncall ").append(call.name()).append('\n');
        line("thread ", call.thread() == 1 ? "" : String.valueOf(call.thread()));
        line("probe ", call.probe().isEmpty() ? "" : quoted(call.probe()));
        line("not-replayable ", call.note().isEmpty() ? "" : quoted(call.note()));
        for (int i = 0; i < call.arguments().size(); i++) {
            Argument argument = call.arguments().get(i);
            if (argument.parameter() == null) {
                line("tag ", argument.name());
            } else {
                out.append("  in ").append(argument.name()).append(' ');
                value(argument.value(), argument.parameter().type() == String.class);
                outputs(i, argument.parameter().type() == String.class);
            }
        }
        outputs(Output.RESULT, call.routine().returnType().contains("char"));
        for (String text : call.answer().printed().split("(?<=\n)", -1)) {
            line("printed ", text.isEmpty() ? "" : quoted(text));
        }
        line("error ", call.answer().error());
        out.append("end\n");
    }

    private void line(String keyword, String rest) throws IOException {
        if (!rest.isEmpty()) {
            out.append("  ").append(keyword).append(rest).append('\n');
        }
    }

    private void outputs(int argument, boolean text) throws IOException {
        for (Output output : call.answer().outputs()) {
            String head = argument == Output.RESULT ? "  returns " : "  out " + call.nameOf(output) + " ";
            if (output.argument() == argument && output.state() > 0) {
                out.append(head).append("state " + output.state()).append('\n');
            }
            if (output.argument() == argument && output.cells() != null) {
                out.append(head);
                value(output.cells(), text);
            }
        }
    }

    private void value(Value value, boolean text) throws IOException {
        if (value instanceof Cells cells) {
            out.append(cells.scalar() ? cell(cells, 0, text) : "[" + cells.length() + "]");
            for (int i = 0; !cells.scalar() && i < cells.length(); i++) {
                out.append(i % PER_LINE == 0 ? "\n    " : " ").append(cell(cells, i, text));
            }
        } else if (value instanceof Value.Room room) {
            out.append("room " + room.length());
        } else if (value instanceof Value.State state) {
            out.append("state " + state.number() + " " + state.length());
        } else {
            out.append(value.toString().toLowerCase(Locale.ROOT));
        }
        out.append('\n');
    }

    private String cell(Cells cells, int i, boolean text) {
        if (cells.gaps().get(i)) {
            return "_";
        }
        if (cells.array() instanceof double[] reals) {
            return real(reals[i]);
        }
        return text ? quoted((String) cells.get(i)) : cells.get(i).toString();
    }

    private String real(double value) {
        long bits = Double.doubleToRawLongBits(value);
        if (Double.isNaN(value) && bits != Double.doubleToLongBits(value)) {
            return "NaN:" + Long.toHexString(bits);
        }
        if (call.precision() == Precision.DOUBLE || !Double.isFinite(value)) {
            return Double.toString(value);
        }
        // Java may pass a double for a scalar of a float routine.
        return (float) value == value ? Float.toString((float) value) : Double.toHexString(value);
    }

    /** In ASCII, with the escapes of JSON. */
    public static String quoted(String text) {
        StringBuilder quoted = new StringBuilder("\"");
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '\n') {
                quoted.append("\\n");
            } else if (c < ' ' || c > '~') {
                quoted.append("\\u").append(Integer.toHexString(0x10000 | c), 1, 5);
            } else {
                quoted.append(c == '"' || c == '\\' ? "\\" : "").append(c);
            }
        }
        return quoted.append('"').toString();
    }
}
