package org.statport.nag.call;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.statport.call.Parameter;
import org.statport.call.Precision;
import org.statport.call.Provenance;
import org.statport.call.Routine;
import org.statport.call.Signature;
import org.statport.nag.NagCode;
import org.statport.record.Recorder;
import org.statport.record.Watch;

/**
 * A routine that has no {@code NagError} and checks nothing. Unlike a {@link NagScalarRoutine}, it
 * keeps all 64 bits of C's integers, and may return one, or nothing.
 */
public final class InfallibleRoutine implements Routine {
    private final String returnType;
    private final List<String> names;
    private final List<Parameter> parameters;
    private final Provenance provenance;
    private final Function<@Nullable Object[], @Nullable Object> body;

    /** The names are as for a {@link NagRoutine}. What the body of a void routine returns is ignored. */
    public InfallibleRoutine(String returnType, String names, String arguments, Provenance provenance,
            Function<Number[], Number> body) {
        this(returnType, List.of(names.split(" ", -1)), arguments, provenance,
                values -> body.apply(Stream.of(values).toArray(Number[]::new)));
    }

    /** Declares a function of one argument, where that or the result is not a number. */
    public static InfallibleRoutine lookUp(String returnType, String names, String argument, Provenance provenance,
            UnaryOperator<@Nullable Object> body) {
        return new InfallibleRoutine(returnType, List.of(names.split(" ", -1)), argument, provenance,
                values -> body.apply(values[0]));
    }

    private InfallibleRoutine(String returnType, List<String> names, String arguments, Provenance provenance,
            Function<@Nullable Object[], @Nullable Object> body) {
        this.returnType = returnType;
        this.names = names;
        this.provenance = provenance;
        this.body = body;
        parameters = new Signature(NagRoutine.TYPES).declare(arguments, "");
    }

    public Number call(Number... arguments) {
        return (Number) Objects.requireNonNull(run(arguments));
    }

    public @Nullable Object find(@Nullable Object key) {
        return run(new @Nullable Object[]{key});
    }

    private @Nullable Object run(@Nullable Object[] arguments) {
        return Recorder.ON ? Recorder.<@Nullable Object>inTurn(() -> runWatched(arguments)) : body.apply(arguments);
    }

    private @Nullable Object runWatched(@Nullable Object[] arguments) {
        Watch watch = Recorder.begin(this, Precision.DOUBLE, arguments, null, Function.identity());
        if (watch == null) {
            return body.apply(arguments);
        }
        try {
            Object result = body.apply(arguments);
            watch.returned(returnType.equals("void") ? null : result, true, NagCode.NE_NOERROR.name());
            return result;
        } finally {
            watch.end();
        }
    }

    @Override
    public Map<String, Precision> cNames() {
        Map<String, Precision> all = new LinkedHashMap<>();
        names.forEach(name -> all.put(name, Precision.DOUBLE));
        return all;
    }

    @Override
    public Provenance provenance() {
        return provenance;
    }

    @Override
    public String returnType() {
        return returnType;
    }

    @Override
    public List<Parameter> parameters() {
        return parameters;
    }

    @Override
    public Map<NagCode, List<Parameter>> tags() {
        return Map.of();
    }

    @Override
    public @Nullable Object invoke(Precision precision, @Nullable Object[] arguments, @Nullable Object[] rest) {
        return run(arguments);
    }
}
