package org.statport.imsl.call;

import static org.statport.imsl.ImslsCode.*;
import static org.statport.imsl.call.ImslCall.terminal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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
import org.statport.imsl.ImslsCode;
import org.statport.imsl.ImslsException;
import org.statport.imsl.NonlinearJacobian;
import org.statport.imsl.NonlinearModel;
import org.statport.imsl.PolyRegressionInfo;
import org.statport.imsl.RegressionAccumulator;
import org.statport.imsl.RegressionInfo;
import org.statport.imsl.Severity;
import org.statport.imsl.Tag;
import org.statport.imsl.math.LeastSquaresFunction;
import org.statport.imsl.math.LeastSquaresJacobian;
import org.statport.imsl.math.MathTag;
import org.statport.record.Recorder;
import org.statport.record.Watch;

/**
 * The declaration of one routine: its C arguments, its tags, and which tags exclude each other. It drives the parsing
 * of options, their type checks, the {@code _USER} twins, both precisions and the C library. In a declaration,
 * {@code float} stands for the precision of the call.
 */
public final class ImslRoutine implements Routine {
    public static final Map<String, Class<?>> TYPES = Map.ofEntries(Map.entry("Imsls_dummy_method", DummyMethod.class),
            Map.entry("Imsls_error", Severity.class), Map.entry("Imsls_page_options", Tag.class),
            Map.entry("Imsls_write_options", Tag.class), Map.entry("Imsls_error_print_proc", ErrorPrintProc.class),
            Map.entry("Imsls_f_regression *", RegressionInfo.class),
            Map.entry("Imsls_f_poly_regression *", PolyRegressionInfo.class),
            Map.entry("Accumulator *", RegressionAccumulator.class), Map.entry("FILE *", Appendable.class),
            Map.entry("Imsls_f_nonlinear_fcn", NonlinearModel.class),
            Map.entry("Imsls_f_nonlinear_jacobian", NonlinearJacobian.class),
            Map.entry("Imsl_f_least_squares_fcn", LeastSquaresFunction.class),
            Map.entry("Imsl_f_least_squares_jacobian", LeastSquaresJacobian.class));

    private final Library library;
    private final String returnType;
    private final String prefix;
    private final String stem;
    private final Signature signature;
    private final List<Parameter> required;
    private final Map<Enum<?>, List<Parameter>> tags = new LinkedHashMap<>();
    private final Map<Enum<?>, List<Enum<?>>> exclusions = new HashMap<>();
    private final Consumer<ImslCall> body;
    private boolean tagByTag;
    private boolean javaOnly;
    private Provenance provenance = Provenance.UNCHECKED;

    private ImslRoutine(Library library, String returnType, String prefix, String stem, String arguments,
            Consumer<ImslCall> body) {
        this.library = library;
        this.returnType = returnType;
        this.prefix = prefix;
        this.stem = stem;
        this.body = body;
        signature = new Signature(TYPES);
        required = signature.declare(arguments, "");
    }

    /** A twin, as yet without tags. It shares the signature, so to the body a tag that it lacks is one not given. */
    private ImslRoutine(ImslRoutine original) {
        library = Library.C_MATH;
        returnType = original.returnType;
        prefix = original.prefix;
        stem = original.stem;
        body = original.body;
        signature = original.signature;
        required = original.required.stream().map(Namesakes::inMath).toList();
        tagByTag = original.tagByTag;
        provenance = original.provenance.assuming("Twins");
    }

    /** Declares {@code imsls_f_stem} and {@code imsls_d_stem}. One that returns an array takes IMSLS_RETURN_USER. */
    public static ImslRoutine of(String returnType, String stem, String arguments, Consumer<ImslCall> body) {
        ImslRoutine routine = new ImslRoutine(Library.C_STAT, returnType, "imsls_f_", stem, arguments, body);
        return returnType.endsWith("*")
                ? routine.tag(Tag.IMSLS_RETURN_USER, returnType.replace("*", ImslCall.RESULT + "[]"))
                : routine;
    }

    /** Declares {@code imsl_f_stem} and {@code imsl_d_stem}, which C Math alone has, and which return reals. */
    public static ImslRoutine ofMath(String stem, String arguments, Consumer<ImslCall> body) {
        return new ImslRoutine(Library.C_MATH, "float *", "imsls_f_", stem, arguments, body)
                .tag(MathTag.IMSL_RETURN_USER, "float " + ImslCall.RESULT + "[]");
    }

    /** Declares {@code imsls_i_stem}. */
    public static ImslRoutine ofIntegers(String returnType, String stem, String arguments, Consumer<ImslCall> body) {
        return new ImslRoutine(Library.C_STAT, returnType, "imsls_i_", stem, arguments, body);
    }

    /** Declares what no vendor has, for its checks and its error model. It is not recorded. */
    public static ImslRoutine javaOnly(String stem, String arguments, Consumer<ImslCall> body) {
        ImslRoutine routine = untyped("void", stem, arguments, body);
        routine.javaOnly = true;
        return routine;
    }

    /** Declares {@code imsls_stem}. */
    public static ImslRoutine untyped(String returnType, String stem, String arguments, Consumer<ImslCall> body) {
        return new ImslRoutine(Library.C_STAT, returnType, "imsls_", stem, arguments, body);
    }

    /** Declares C Math's routine of the same name, with the same body and all the tags. */
    public ImslRoutine twin() {
        return twinWith(tags.keySet()
                .stream()
                .map(tag -> Objects.requireNonNull(Namesakes.inMath(tag), tag.name()))
                .toArray(MathTag[]::new));
    }

    /** The same with only these tags, their {@code _USER} forms, and IMSL_RETURN_USER. */
    public ImslRoutine twinWith(MathTag... offered) {
        Set<String> names = Stream.concat(Stream.of(offered), Stream.of(MathTag.IMSL_RETURN_USER))
                .flatMap(tag -> Stream.of(tag.name(), tag.name() + "_USER"))
                .collect(Collectors.toSet());
        ImslRoutine twin = new ImslRoutine(this);
        tags.forEach((tag, parameters) -> {
            MathTag namesake = Namesakes.inMath(tag);
            if (namesake != null && names.contains(namesake.name())) {
                twin.tags.put(namesake, parameters.stream().map(Namesakes::inMath).toList());
                // A call knows a tag under both names.
                twin.exclusions.put(namesake, exclusions.getOrDefault(tag, List.of()));
            }
        });
        if (!twin.tags.keySet().containsAll(List.of(offered))) {
            throw new IllegalArgumentException("C Stat's " + stem + " lacks one of " + List.of(offered));
        }
        return twin;
    }

    public ImslRoutine tag(Enum<?> tag, String arguments) {
        tags.put(tag, signature.declare(arguments, " (" + tag + ")"));
        return this;
    }

    /** Declares a tag that returns allocated arrays, and its {@code _USER} twin that takes the caller's. */
    public ImslRoutine output(Enum<?> tag, String arguments) {
        Enum<?> twin = tag instanceof Tag ? Tag.valueOf(tag + "_USER") : MathTag.valueOf(tag + "_USER");
        return tag(tag, arguments).tag(twin, arguments.replaceAll("\\*\\*(\\w+)", "$1[]")).exclusive(tag, twin);
    }

    /** Adds tags that several routines share. */
    public ImslRoutine with(UnaryOperator<ImslRoutine> sharedTags) {
        return sharedTags.apply(this);
    }

    /** Allows one of these at most. Those not yet declared take no arguments. */
    public ImslRoutine exclusive(Enum<?>... group) {
        for (Enum<?> tag : group) {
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

    /** Marks a twin that lacks the option under which the original has a stream of its own. */
    public ImslRoutine withVendorsStream() {
        provenance = provenance.withVendorsStream();
        return this;
    }

    /** Names the arguments that carry state between calls. A replay passes them on, and does not compare them. */
    public ImslRoutine passingOn(String... arguments) {
        provenance = provenance.passingOn(0, arguments);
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
        ThreadState.of(library).lastError = null;
        ImslCall call = new ImslCall(library, signature, precision);
        Watch watch = Recorder.ON && !javaOnly
                ? Recorder.begin(this, precision, arguments, options, HandleType::contentsOf)
                : null;
        ImslsException failure = watch == null ? run(call, options, arguments)
                : runWatched(watch, call, options, arguments);
        ImslsException error = failure == null ? call.warning() : failure;
        if (error != null) {
            ErrorHandling.report(library, error, javaName(), cName(precision));
        }
        return failure == null ? call.result() : null;
    }

    private @Nullable ImslsException runWatched(Watch watch, ImslCall call, @Nullable Object @Nullable [] options,
            @Nullable Object[] arguments) {
        try {
            call.watchedBy(watch);
            ImslsException failure = run(call, options, arguments);
            ImslsException error = failure == null ? call.warning() : failure;
            ImslsCode code = error == null ? IMSLS_NO_ERROR : error.code();
            if (List.of(IMSLS_NULL_ARGUMENT, IMSLS_WRONG_TYPE, IMSLS_ARRAY_TOO_SHORT, IMSLS_UNKNOWN_OPTION)
                    .contains(code)) {
                watch.notForC();
            }
            watch.returned(call.result(), failure == null, library.spell(code.name()));
            return failure;
        } finally {
            watch.end();
        }
    }

    /** Returns the error that kept the outputs from being delivered, if there was one. */
    private @Nullable ImslsException run(ImslCall call, @Nullable Object @Nullable [] options,
            @Nullable Object[] arguments) {
        try {
            for (int i = 0; i < arguments.length; i++) {
                call.bind(required.get(i), arguments[i]);
            }
            for (ImslCall part : parse(call, options)) {
                body.accept(part);
                part.commit();
            }
            // A callback may have called the library.
            ThreadState.of(library).lastError = null;
            return null;
        } catch (ImslsException e) {
            return e;
        } catch (CallbackFailure e) {
            throw e.unwrapped();
        } catch (BadArgument e) {
            return ErrorHandling.terminal(e);
        } catch (InfiniteValueException e) {
            return ErrorHandling.terminal(call.explain(e));
        } catch (OutOfMemoryError e) {
            return terminal(IMSLS_OUT_OF_MEMORY, BadArgument.outOfMemory());
        }
    }

    private List<ImslCall> parse(ImslCall call, @Nullable Object @Nullable [] options) {
        if (options == null) {
            throw terminal(IMSLS_NULL_ARGUMENT, BadArgument.message("options", "null", "be a list of tags and values"));
        }
        List<ImslCall> calls = tagByTag ? new ArrayList<>() : List.of(call);
        int at = 0;
        while (at < options.length && !(at == options.length - 1 && Objects.equals(options[at], 0))) {
            if (!(options[at] instanceof Enum<?> tag) || !tags.containsKey(tag)) {
                String rule = Objects.equals(options[at], 0) ? "come last" : "be one of this routine's tags";
                throw terminal(IMSLS_UNKNOWN_OPTION,
                        BadArgument.message("option " + at, Parameter.describe(options[at]), rule));
            }
            if (tagByTag) {
                calls.add(new ImslCall(library, signature, call.precision()));
            }
            at = bindTag(calls.get(calls.size() - 1), tag, options, at + 1);
        }
        return calls;
    }

    private int bindTag(ImslCall call, Enum<?> tag, @Nullable Object[] options, int first) {
        if (call.has(tag)) {
            throw terminal(IMSLS_CONFLICTING_OPTIONS, tag + " is given twice; it must be given once at most.");
        }
        for (Enum<?> other : exclusions.getOrDefault(tag, List.of())) {
            if (call.has(other)) {
                throw terminal(IMSLS_CONFLICTING_OPTIONS,
                        library.spell(other.name()) + " and " + tag + " exclude each other.");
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
        return library.spell(precision == Precision.DOUBLE ? prefix.replace("_f_", "_d_") : prefix) + stem;
    }

    public Library library() {
        return library;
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
    public Map<Enum<?>, List<Parameter>> tags() {
        return Collections.unmodifiableMap(tags);
    }

    @Override
    public @Nullable Object invoke(Precision precision, @Nullable Object[] arguments, @Nullable Object[] options) {
        return call(precision, options, arguments);
    }
}
