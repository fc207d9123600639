package org.statport.nag.call;

import static org.statport.nag.NagCode.*;

import java.util.Comparator;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.statport.Ref;
import org.statport.call.BadArgument;
import org.statport.call.Evidence;
import org.statport.call.Parameter;
import org.statport.call.Precision;
import org.statport.call.Provenance;
import org.statport.call.Routine;
import org.statport.call.Signature;
import org.statport.engine.data.InfiniteValueException;
import org.statport.nag.NagCode;
import org.statport.nag.NagError;
import org.statport.nag.NagException;
import org.statport.record.Recorder;
import org.statport.record.Watch;

/** The declaration of one routine: its names and its C arguments, without the closing {@code NagError *}. */
public final class NagRoutine implements Routine {
    public static final Map<String, Class<?>> TYPES = NagTypes.with(Map.of("Integer", Integer.class, "Nag_FileID",
            Integer.class, "Nag_Boolean", Boolean.class, "Nag_Comm *", Object.class, "size_t", Integer.class,
            "ptrdiff_t", Integer.class, "Pointer", Object.class, "Nag_Compare", Comparator.class));

    /** The message of a clean call. */
    public static final String NO_ERROR = "NE_NOERROR:\n  No error";

    private static final int BAD_ARGUMENT_IFAIL = 1;
    private static final int NO_MEMORY_IFAIL = -999;

    private final List<String> names;
    private final Signature signature = new Signature(TYPES);
    private final List<Parameter> parameters;
    private final Consumer<NagCall> body;
    private Map<NagCode, NagCode> renamedCodes = Map.of();
    private List<String> optional = List.of();
    private boolean takesFail = true;
    private String unset = "";
    private boolean returnsLast;
    private Provenance provenance = Provenance.UNCHECKED;

    /** The names are separated by blanks: the short one, then the long ones. */
    public NagRoutine(String names, String arguments, Consumer<NagCall> body) {
        this.names = List.of(names.split(" ", -1));
        this.body = body;
        parameters = signature.declare(arguments, "");
    }

    /** Makes it give NE_INT, NE_INT_2 and NE_REAL for a bad scalar, as NAG's later routines do. */
    public NagRoutine withPlainCodes() {
        renamedCodes = Map.of(NE_INT_ARG_LT, NE_INT, NE_2_INT_ARG_LT, NE_INT_2, NE_REAL_ARG_LT, NE_REAL, NE_REAL_ARG_LE,
                NE_REAL);
        return this;
    }

    /** Lets output arrays, or arrays of names, be null. */
    public NagRoutine withOptional(String... arrays) {
        optional = List.of(arrays);
        return this;
    }

    /** Declares that it has no {@code NagError}, so that an error always stops. */
    public NagRoutine withoutFail() {
        takesFail = false;
        return this;
    }

    /** Lets an enum argument hold anything until it is read, as a C variable that was never set does. */
    public NagRoutine withUnset(String argument) {
        unset = argument;
        return this;
    }

    public NagRoutine checkedBy(Evidence... kinds) {
        provenance = provenance.checkedBy(kinds);
        return this;
    }

    /** Marks a generator whose random numbers, under this condition, are not the vendor's. */
    public NagRoutine withOwnStream(String condition) {
        provenance = provenance.withOwnStream(condition);
        return this;
    }

    /** Names the members of its arguments' enums that the body refuses, for {@code scan} to report. */
    public NagRoutine refusing(Enum<?>... members) {
        provenance = provenance.refusing(members);
        return this;
    }

    /** Names the arguments that carry state between calls. A replay passes them on, and does not compare them. */
    public NagRoutine passingOn(String... arguments) {
        provenance = provenance.passingOn(0, arguments);
        return this;
    }

    /** The same for a matrix whose leading columns are results. */
    public NagRoutine passingOn(String matrix, int resultColumns) {
        provenance = provenance.passingOn(resultColumns, matrix);
        return this;
    }

    /** Makes the last argument stand for the value that the C function returns. */
    void returnsLast() {
        returnsLast = true;
    }

    /** Names the rows of the compatibility page's table of assumptions that bear on this routine. */
    public NagRoutine assuming(String... subjects) {
        provenance = provenance.assuming(subjects);
        return this;
    }

    /** What went wrong in a call, and whether its outputs were delivered all the same. */
    public record Outcome(@Nullable NagException problem, boolean delivered) {}

    /** Runs the C form. */
    public void call(@Nullable NagError fail, @Nullable Object... arguments) {
        report(fail, run(arguments).problem());
    }

    private void report(@Nullable NagError fail, @Nullable NagException problem) {
        if (problem == null) {
            succeed(fail);
            return;
        }
        NagException error = worded(problem, names.get(0), String.valueOf(problem.getMessage()));
        String message = String.valueOf(error.getMessage());
        if (fail == null || fail.print) {
            System.err.println(message);
        }
        if (fail == null) {
            throw error;
        }
        fail.code = error.code();
        fail.message = message;
        fail.errnum = error.ifail();
        if (fail.handler != null) {
            fail.handler.handle(message, error.code(), names.get(0));
        }
    }

    static void succeed(@Nullable NagError fail) {
        if (fail != null) {
            fail.code = NE_NOERROR;
            fail.message = NO_ERROR;
            fail.errnum = 0;
        }
    }

    public static NagException worded(NagException problem, String routine, String text) {
        return new NagException(problem.code(), problem.ifail(), problem.code() + ":\n  " + routine + ": " + text);
    }

    /** Runs the routine and reports nothing. A {@link Ref} in place of an output array receives a new one. */
    public Outcome run(@Nullable Object... arguments) {
        return attempt(new NagCall(signature, false), arguments);
    }

    private Outcome attempt(NagCall call, @Nullable Object[] arguments) {
        int named = parameters.size() - (returnsLast ? 1 : 0);
        Watch watch = Recorder.ON
                ? Recorder.begin(this, Precision.DOUBLE, Arrays.copyOf(arguments, named), null, Function.identity())
                : null;
        if (watch == null) {
            return attempt(call, arguments, null);
        }
        try {
            call.watchedBy(watch);
            Outcome outcome = attempt(call, arguments, watch);
            watch.returned(returnsLast && arguments[named] instanceof Ref<?> result ? result.get() : null,
                    outcome.delivered, (outcome.problem == null ? NE_NOERROR : outcome.problem.code()).name());
            return outcome;
        } finally {
            watch.end();
        }
    }

    private Outcome attempt(NagCall call, @Nullable Object[] arguments, @Nullable Watch watch) {
        try {
            for (int i = 0; i < arguments.length; i++) {
                Parameter parameter = parameters.get(i);
                if (isOutput(parameter) && !optional.contains(parameter.name())) {
                    call.bindPresent(arguments[i] instanceof Ref ? parameter.allocated() : parameter, arguments[i]);
                } else if (parameter.name().equals(unset) && !(arguments[i] instanceof Enum)) {
                    call.bind(parameter, null);
                } else {
                    call.bind(parameter, arguments[i]);
                }
            }
            body.accept(call);
            call.commit();
            return new Outcome(call.warning(), true);
        } catch (NagException e) {
            return failed(e);
        } catch (BadArgument e) {
            if (watch != null) {
                watch.refused(e);
            }
            return failed(translate(e));
        } catch (InfiniteValueException e) {
            return failed(translate(call.explain(e)));
        } catch (OutOfMemoryError e) {
            return failed(new NagException(NE_ALLOC_FAIL, NO_MEMORY_IFAIL, BadArgument.outOfMemory()));
        }
    }

    /** NAG declares arrays of names const whichever way they go. */
    private static boolean isOutput(Parameter parameter) {
        boolean names = parameter.type() == String.class;
        return parameter.shape() != Parameter.Shape.VALUE && (names || !parameter.declaration().startsWith("const"));
    }

    private Outcome failed(NagException e) {
        return new Outcome(new NagException(renamedCodes.getOrDefault(e.code(), e.code()), e.ifail(),
                String.valueOf(e.getMessage())), false);
    }

    private static NagException translate(BadArgument fault) {
        NagCode code = switch (fault.problem()) {
            case NULL, WRONG_TYPE, TOO_SHORT -> NE_BAD_PARAM;
            case TOO_LARGE -> NE_ALLOC_FAIL;
            case BELOW_MINIMUM -> NE_INT_ARG_LT;
            case BELOW_OTHER_ARGUMENT -> NE_2_INT_ARG_LT;
            case NOT_FINITE -> NE_REAL_ARRAY_CONS;
        };
        int ifail = code == NE_ALLOC_FAIL ? NO_MEMORY_IFAIL : BAD_ARGUMENT_IFAIL;
        return new NagException(code, ifail, String.valueOf(fault.getMessage()));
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
        return "void";
    }

    @Override
    public List<Parameter> parameters() {
        return parameters;
    }

    @Override
    public boolean takesFail() {
        return takesFail;
    }

    @Override
    public Map<NagCode, List<Parameter>> tags() {
        return Map.of();
    }

    @Override
    public @Nullable Object invoke(Precision precision, @Nullable Object[] arguments, @Nullable Object[] fail) {
        report(takesFail ? (NagError) fail[0] : null, attempt(new NagCall(signature, true), arguments).problem());
        return null;
    }
}
