package org.statport.call;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A declared routine, as the C library and the tools see it. */
public interface Routine {
    /** Its C names, each with the precision that it has under that name. */
    Map<String, Precision> cNames();

    default Provenance provenance() {
        return Provenance.UNCHECKED;
    }

    /** The C type of its result, in which {@code float} stands for the precision. */
    String returnType();

    /** The arguments that every call has. */
    List<Parameter> parameters();

    /** Whether NAG's {@code NagError *} follows them. */
    default boolean takesFail() {
        return false;
    }

    /** The arguments after each tag. A routine with tags is variadic. */
    Map<? extends Enum<?>, List<Parameter>> tags();

    /**
     * Calls it as its facade does.
     *
     * @param rest what follows the arguments: the tags and their values, or the error structure
     */
    @Nullable
    Object invoke(Precision precision, @Nullable Object[] arguments, @Nullable Object[] rest);
}
