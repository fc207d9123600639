package org.statport.imsl.call;

import static org.statport.imsl.ImslsCode.*;
import static org.statport.imsl.call.ImslCall.terminal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.statport.call.BadArgument;
import org.statport.call.Evidence;
import org.statport.call.Parameter;
import org.statport.call.Precision;
import org.statport.call.Provenance;
import org.statport.call.Routine;
import org.statport.call.Signature;
import org.statport.engine.data.InfiniteValueException;
import org.statport.imsl.DummyMethod;
import org.statport.imsl.ErrorPrintProc;
import org.statport.imsl.ImslsException;
import org.statport.imsl.PolyRegressionInfo;
import org.statport.imsl.RegressionAccumulator;
import org.statport.imsl.RegressionInfo;
import org.statport.imsl.Severity;
import org.statport.imsl.Tag;

/**
 * The declaration of one routine: its C arguments, its tags, and which tags exclude each other. It drives the parsing
 * of options, their type checks, the {@code _USER} twins, both precisions and the C library. In a declaration,
 * {@code float} stands for the precision of the call.
 */
public final class ImslRoutine implements Routine {
    public static final Map<String, Class<?>> TYPES = Map.of("Imsls_dummy_method", DummyMethod.class, "Imsls_error",
            Severity.class, "Imsls_page_options", Tag.class, "Imsls_write_options", Tag.class, "Imsls_error_print_proc",
            ErrorPrintProc.class, "Imsls_f_regression *", RegressionInfo.class, "Imsls_f_poly_regression *",
            PolyRegressionInfo.class, "Accumulator *", RegressionAccumulator.class, "FILE *", Appendable.class);

    private final String returnType;
    private final String prefix;
    private final String stem;
    private final Signature signature = new Signature(TYPES);
    private final List<Parameter> required;
    private final Map<Tag, List<Parameter>> tags = new EnumMap<>(Tag.class);
    private final Map<Tag, List<Tag>> exclusions = new EnumMap<>(Tag.class);
    private final Consumer<ImslCall> body;
    private boolean tagByTag;
    private Provenance provenance = Provenance.UNCHECKED;

    private ImslRoutine(String returnType, String prefix, String stem, String arguments, Consumer<ImslCall> body) {
        this.returnType = returnType;
        this.prefix = prefix;
        this.stem = stem;
        this.body = body;
        required = signature.declare(arguments, "");
    }

    /** Declares {@code imsls_f_stem} and {@code imsls_d_stem}. One that returns an array takes IMSLS_RETURN_USER. */
    public static ImslRoutine of(String returnType, String stem, String arguments, Consumer<ImslCall> body) {
        ImslRoutine routine = new ImslRoutine(returnType, "imsls_f_", stem, arguments, body);
        return returnType.endsWith("*")
                ? routine.tag(Tag.IMSLS_RETURN_USER, returnType.replace("*", ImslCall.RESULT + "[]"))
                : routine;
    }

    /** Declares {@code imsls_i_stem}. */
    public static ImslRoutine ofIntegers(String returnType, String stem, String arguments, Consumer<ImslCall> body) {
        return new ImslRoutine(returnType, "imsls_i_", stem, arguments, body);
    }

    /** Declares {@code imsls_stem}. */
    public static ImslRoutine untyped(String returnType, String stem, String arguments, Consumer<ImslCall> body) {
        return new ImslRoutine(returnType, "imsls_", stem, arguments, body);
    }

    public ImslRoutine tag(Tag tag, String arguments) {
        tags.put(tag, signature.declare(arguments, " (" + tag + ")"));
        return this;
    }

    /** Declares a tag that returns allocated arrays, and its {@code _USER} twin that takes the caller's. */
    public ImslRoutine output(Tag tag, String arguments) {
        Tag twin = Tag.valueOf(tag + "_USER");
        return tag(tag, arguments).tag(twin, arguments.replaceAll("\\*\\*(\\w+)", "$1[]")).exclusive(tag, twin);
    }

    /** Adds tags that several routines share. */
    public ImslRoutine with(UnaryOperator<ImslRoutine> sharedTags) {
        return sharedTags.apply(this);
    }

    /** Allows one of these at most. Those not yet declared take no arguments. */
    public ImslRoutine exclusive(Tag... group) {
        for (Tag tag : group) {
            tags.putIfAbsent(tag, List.of());
            exclusions.computeIfAbsent(tag, unused -> new ArrayList<>()).addAll(List.of(group));
        }
        return this;
    }

    /** Makes each tag a call of its own, in order, so that tags may repeat. All are checked before the first runs. */
    public ImslRoutine tagByTag() {
        tagByTag = true;
        return this;
    }

    public ImslRoutine checkedBy(Evidence... kinds) {
        provenance = provenance.checkedBy(kinds);
        return this;
    }

    /** Marks a generator whose random numbers are not the vendor's. */
    public ImslRoutine withOwnStream() {
        return withOwnStream("");
    }

    /** The same where that is so only under a condition. */
    public ImslRoutine withOwnStream(String condition) {
        provenance = provenance.withOwnStream(condition);
        return this;
    }

    /** Names the members of its arguments' enums that the body refuses, for {@code scan} to report. */
    public ImslRoutine refusing(Enum<?>... members) {
        provenance = provenance.refusing(members);
        return this;
    }

    /** Names the rows of the compatibility page's table of assumptions that bear on this routine. */
    public ImslRoutine assuming(String... subjects) {
        provenance = provenance.assuming(subjects);
        return this;
    }

    /** Runs the routine under the error model. Returns null if it failed and is not set to stop. */
    public @Nullable Object call(Precision precision, @Nullable Object @Nullable [] options,
            @Nullable Object... arguments) {
        ThreadState.current().lastError = null;
        ImslCall call = new ImslCall(signature, precision);
        Object result = null;
        ImslsException error;
        try {
            for (int i = 0; i < arguments.length; i++) {
                call.bind(required.get(i), arguments[i]);
            }
            for (ImslCall part : parse(call, options)) {
                body.accept(part);
                part.commit();
            }
            result = call.result();
            error = call.warning();
        } catch (ImslsException e) {
            error = e;
        } catch (BadArgument e) {
            error = ErrorHandling.terminal(e);
        } catch (InfiniteValueException e) {
            error = ErrorHandling.terminal(call.explain(e));
        } catch (OutOfMemoryError e) {
            error = terminal(IMSLS_OUT_OF_MEMORY, BadArgument.outOfMemory());
        }
        if (error != null) {
            ErrorHandling.report(error, javaName(), cName(precision));
        }
        return result;
    }

    private List<ImslCall> parse(ImslCall call, @Nullable Object @Nullable [] options) {
        if (options == null) {
            throw terminal(IMSLS_NULL_ARGUMENT, BadArgument.message("options", "null", "be a list of tags and values"));
        }
        List<ImslCall> calls = tagByTag ? new ArrayList<>() : List.of(call);
        int at = 0;
        while (at < options.length && !(at == options.length - 1 && Objects.equals(options[at], 0))) {
            if (!(options[at] instanceof Tag tag) || !tags.containsKey(tag)) {
                String rule = Objects.equals(options[at], 0) ? "come last" : "be one of this routine's tags";
                throw terminal(IMSLS_UNKNOWN_OPTION,
                        BadArgument.message("option " + at, Parameter.describe(options[at]), rule));
            }
            if (tagByTag) {
                calls.add(new ImslCall(signature, call.precision()));
            }
            at = bindTag(calls.get(calls.size() - 1), tag, options, at + 1);
        }
        return calls;
    }

    private int bindTag(ImslCall call, Tag tag, @Nullable Object[] options, int first) {
        if (call.has(tag)) {
            throw terminal(IMSLS_CONFLICTING_OPTIONS, tag + " is given twice; it must be given once at most.");
        }
        for (Tag other : exclusions.getOrDefault(tag, List.of())) {
            if (call.has(other)) {
                throw terminal(IMSLS_CONFLICTING_OPTIONS, other + " and " + tag + " exclude each other.");
            }
        }
        call.add(tag);
        int at = first;
        for (Parameter parameter : Objects.requireNonNull(tags.get(tag))) {
            if (at == options.length) {
                throw terminal(IMSLS_WRONG_TYPE, "the options end before " + parameter.label() + ".");
            }
            boolean nullResets = parameter.type() == ErrorPrintProc.class || parameter.type() == Appendable.class;
            if (nullResets) {
                call.bind(parameter, options[at++]);
            } else {
                call.bindPresent(parameter, options[at++]);
            }
        }
        return at;
    }

    private String javaName() {
        String words = Character.toLowerCase(stem.charAt(0)) + stem.substring(1);
        return Pattern.compile("_(.)").matcher(words).replaceAll(letter -> letter.group(1).toUpperCase(Locale.ROOT));
    }

    private String cName(Precision precision) {
        return (precision == Precision.DOUBLE ? prefix.replace("_f_", "_d_") : prefix) + stem;
    }

    @Override
    public Map<String, Precision> cNames() {
        Map<String, Precision> names = new TreeMap<>();
        names.put(cName(Precision.DOUBLE), Precision.DOUBLE);
        names.put(cName(Precision.FLOAT), Precision.FLOAT);
        return names;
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
        return required;
    }

    @Override
    public Map<Tag, List<Parameter>> tags() {
        return Collections.unmodifiableMap(tags);
    }

    @Override
    public @Nullable Object invoke(Precision precision, @Nullable Object[] arguments, @Nullable Object[] options) {
        return call(precision, options, arguments);
    }
}
