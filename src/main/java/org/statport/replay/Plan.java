package org.statport.replay;

import java.io.IOException;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.statport.record.RecordedCall;
import org.statport.record.RecordedCall.Argument;
import org.statport.record.RecordedCall.Output;
import org.statport.record.Value;

/**
 * What a first pass over a recording learns: that all of it can be read, and when each state and thread is done with.
 */
final class Plan {
    /** By the number of the state, or of the thread: the place of the last call that needs it. */
    final Map<Integer, Long> lastUseOfState = new HashMap<>();
    final Map<Integer, Long> lastCallOfThread = new HashMap<>();
    final boolean stopped;

    Plan(Path recording) throws IOException {
        BitSet made = new BitSet();
        try (CallReader reader = new CallReader(recording)) {
            long place = 0;
            for (RecordedCall call = reader.next(); call != null; call = reader.next(), place++) {
                lastCallOfThread.put(call.thread(), place);
                for (Argument argument : call.arguments()) {
                    if (argument.value() instanceof Value.State state && call.note().isEmpty()) {
                        if (!made.get(state.number())) {
                            throw reader.fault("the call that ends here uses state " + state.number()
                                    + ", which no earlier call gave");
                        }
                        lastUseOfState.put(state.number(), place);
                    }
                }
                call.answer().outputs().stream().mapToInt(Output::state).forEach(made::set);
            }
            stopped = reader.wasStopped();
        }
    }
}
