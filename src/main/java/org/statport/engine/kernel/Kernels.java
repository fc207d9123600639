package org.statport.engine.kernel;

import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The one place that picks the kernel. The vector kernel is very slow until it is compiled, and compiling it takes
 * about a second. So the plain one works until a program has done enough to repay that, and then until a background
 * thread has rehearsed the vector kernel up to speed. Both give the same bits, so the moment of change does not show.
 */
public final class Kernels {
    /** The system property whose value {@code plain} or {@code vector} fixes the kernel from the start. */
    private static final String PROPERTY = "statport.kernel";
    private static final String MODULE = "jdk.incubator.vector";
    /** The multiply-adds that take the plain kernel about as long as a rehearsal takes. */
    private static final long WORTH_REHEARSING = 2_000_000_000;
    /** Far more than compiling takes. A JVM that has no optimising compiler never gets there. */
    private static final int MOST_ROUNDS = 20_000;
    private static final int WINS_IN_A_ROW = 20;

    /** What makes the vector module available, until the decision to use it has been taken. */
    private static final AtomicReference<@Nullable Predicate<String>> OFFER = new AtomicReference<>();

    static volatile Kernel current = new ScalarKernel();
    /** An estimate, so threads may lose each other's additions. */
    private static long work;

    static {
        if (ModuleLayer.boot().findModule(MODULE).isPresent()) {
            offer(module -> true);
        }
    }

    private Kernels() {}

    /** Offers a way to load a module by name, and to tell whether it did. It is taken up once that is worth while. */
    public static void offer(Predicate<String> loader) {
        String fixed = System.getProperty(PROPERTY, "");
        if (fixed.equals("vector")) {
            current = vector(loader);
        } else if (!fixed.equals("plain")) {
            OFFER.set(loader);
        }
    }

    /** Counts the work on one block. */
    static void charge(int rows, int columns) {
        if (OFFER.get() == null) {
            return;
        }
        work += (long) rows * columns * (columns + 2 * Kernel.TILE);
        Predicate<String> loader = work > WORTH_REHEARSING ? OFFER.getAndSet(null) : null;
        if (loader != null) {
            Thread thread = new Thread(null, () -> rehearse(vector(loader)), "statport-vector-warm-up", 0, false);
            thread.setDaemon(true);
            thread.start();
        }
    }

    private static Kernel vector(Predicate<String> loader) {
        try {
            return loader.test(MODULE) && VectorKernel.suitsThisProcessor() ? new VectorKernel() : current;
        } catch (LinkageError incubatingApiChanged) {
            return current;
        }
    }

    private static void rehearse(Kernel vector) {
        int wins = 0;
        for (int round = 0; round < MOST_ROUNDS && !(vector instanceof ScalarKernel); round++) {
            long time = time(vector);
            wins = time < time(current) ? wins + 1 : 0;
            if (wins == WINS_IN_A_ROW) {
                current = vector;
                return;
            }
            // This leaves the processor to the program and the compiler.
            LockSupport.parkNanos(time);
        }
    }

    /** Takes every loop of a kernel through a block with pairs of tiles, a single one and a ragged edge. */
    private static long time(Kernel kernel) {
        int rows = TiledBlock.MAX_ROWS / 2;
        int stride = 4 * Kernel.TILE;
        double[] values = new double[rows * stride];
        SplittableRandom random = new SplittableRandom(0);
        for (int i = 0; i < values.length; i++) {
            values[i] = random.nextDouble();
        }
        double[][] triangle = new double[stride][stride];
        TiledBlock block = new TiledBlock(kernel, rows, stride - 1);
        long start = System.nanoTime();
        kernel.absoluteSums(values, stride, rows, new double[stride]);
        block.load(values, stride, rows);
        block.reduceInto(triangle, 0);
        return System.nanoTime() - start;
    }
}
