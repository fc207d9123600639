package org.statport.engine.kernel;

import static org.junit.jupiter.api.Assertions.*;
import static org.statport.testing.Processes.JAVA;
import static org.statport.testing.Processes.VECTORS;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.statport.imsl.Imsls;
import org.statport.testing.Processes;

class KernelsTest {
    @Test
    void thePlainKernelWorksUntilTheVectorOneIsCompiled() {
        assertEquals(List.of("ScalarKernel", "VectorKernel", "true"),
                Processes.java(JAVA, List.of(VECTORS), Fits.class).success().lines().toList());
    }

    /** Prints the kernel after a fit, and after the rehearsal, and whether the bits were the same. */
    static final class Fits {
        public static void main(String[] args) throws InterruptedException {
            double[] x = new SplittableRandom(1).doubles(1000 * 20).toArray();
            double[] y = new SplittableRandom(2).doubles(1000).toArray();
            double[] first = Imsls.regression(1000, 20, x, y);
            System.out.println(Kernel.best().getClass().getSimpleName());
            Kernels.charge(1_000_000, 100);
            for (Thread thread : Thread.getAllStackTraces().keySet()) {
                if (thread.getName().startsWith("statport")) {
                    thread.join();
                }
            }
            System.out.println(Kernel.best().getClass().getSimpleName());
            System.out.println(Arrays.equals(first, Imsls.regression(1000, 20, x, y)));
        }
    }
}
