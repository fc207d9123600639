package org.statport.imsl.call;

import java.io.Serializable;
import java.lang.invoke.MethodHandles;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.statport.call.Precision;
import org.statport.engine.fit.LinearFit;
import org.statport.engine.polynomial.PolynomialFit;
import org.statport.imsl.PolyRegressionInfo;
import org.statport.imsl.RegressionInfo;

/**
 * Makes and opens one kind of exported handle. Its constructor and contents are no part of the API, so the handle's
 * class lends them to this one as it is initialised.
 */
public final class HandleType<H, C extends Serializable> {
    public static final HandleType<RegressionInfo, LinearFit> REGRESSION = new HandleType<>(RegressionInfo.class,
            LinearFit.class);
    public static final HandleType<PolyRegressionInfo, PolynomialFit> POLYNOMIAL = new HandleType<>(
            PolyRegressionInfo.class, PolynomialFit.class);
    private static final List<HandleType<?, ?>> ALL = List.of(REGRESSION, POLYNOMIAL);

    private final Class<H> handleClass;
    private final Class<C> contentsClass;
    private volatile @Nullable Access<H, C> access;

    /** A handle's contents, and the precision of the call that made it. */
    public record Contents<C>(C value, Precision precision) {}

    private record Access<H, C>(Function<Contents<C>, H> make, Function<H, Contents<C>> open) {}

    private HandleType(Class<H> handleClass, Class<C> contentsClass) {
        this.handleClass = handleClass;
        this.contentsClass = contentsClass;
    }

    public void lend(Function<Contents<C>, H> make, Function<H, Contents<C>> open) {
        access = new Access<>(make, open);
    }

    public H make(C contents, Precision precision) {
        return access().make().apply(new Contents<>(contents, precision));
    }

    public Contents<C> open(Object handle) {
        return access().open().apply(handleClass.cast(handle));
    }

    /** Returns what any handle consists of, so that it can be kept in C's memory. */
    public static Serializable contentsOf(Object handle) {
        return ALL.stream()
                .filter(type -> type.handleClass.isInstance(handle))
                .findFirst()
                .orElseThrow()
                .open(handle)
                .value();
    }

    /** The inverse of {@link #contentsOf}. */
    public static Object handleOf(Object contents, Precision precision) {
        return ALL.stream()
                .filter(type -> type.contentsClass.isInstance(contents))
                .findFirst()
                .orElseThrow()
                .makeFromAny(contents, precision);
    }

    private H makeFromAny(Object contents, Precision precision) {
        return make(contentsClass.cast(contents), precision);
    }

    private Access<H, C> access() {
        if (access == null) {
            try {
                MethodHandles.lookup().ensureInitialized(handleClass);
            } catch (IllegalAccessException e) {
                throw new LinkageError("The handle's class is not public", e);
            }
        }
        return Objects.requireNonNull(access);
    }
}
