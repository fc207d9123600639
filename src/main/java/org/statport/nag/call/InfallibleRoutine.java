package org.statport.nag.call;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.statport.call.Parameter;
import org.statport.call.Precision;
import org.statport.call.Provenance;
import org.statport.call.Routine;
import org.statport.call.Signature;
import org.statport.nag.NagCode;

/**
 * A routine that takes only numbers, has no {@code NagError} and checks nothing. Unlike a {@link NagScalarRoutine}, it
 * keeps all 64 bits of C's integers, and may return one, or nothing.
 */
public final class InfallibleRoutine implements Routine {
    private final String returnType;
    private final List<String> names;
    private final List<Parameter> parameters;
    private final Provenance provenance;
    private final Function<Number[], Number> body;

    /** The names are as for a {@link NagRoutine}. What the body of a void routine returns is ignored. */
    public InfallibleRoutine(String returnType, String names, String arguments, Provenance provenance,
            Function<Number[], Number> body) {
        this.returnType = returnType;
        this.names = List.of(names.split(" ", -1));
        this.provenance = provenance;
        this.body = body;
        parameters = new Signature(NagRoutine.TYPES).declare(arguments, "");
    }

    public Number call(Number... arguments) {
        return body.apply(arguments);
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
    public Object invoke(Precision precision, @Nullable Object[] arguments, @Nullable Object[] rest) {
        return call(Stream.of(arguments).toArray(Number[]::new));
    }
}
