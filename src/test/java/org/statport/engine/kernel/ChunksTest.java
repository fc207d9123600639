package org.statport.engine.kernel;

import static org.junit.jupiter.api.Assertions.*;
import static org.statport.testing.Faults.*;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.function.Executable;

@Timeout(60)
class ChunksTest {
    private static Set<Thread> threadsFor(int rows) {
        Set<Thread> threads = ConcurrentHashMap.newKeySet();
        Chunks.forEach(rows, 1, (from, to) -> threads.add(Thread.currentThread()));
        return threads;
    }

    @Test
    void resultsMergeInRowOrder() {
        List<Integer> cuts = Chunks.reduce(3_000_001, 1, (from, to) -> new ArrayList<>(List.of(from, to)),
                List::addAll);
        assertEquals(List.of(0, 3_000_001), List.of(cuts.get(0), cuts.get(cuts.size() - 1)));
        IntStream.range(1, cuts.size() / 2).forEach(i -> assertEquals(cuts.get(2 * i - 1), cuts.get(2 * i)));
    }

    @Test
    void smallOrCappedWorkStaysOnTheCaller() {
        assertEquals(Set.of(Thread.currentThread()), threadsFor(30_000));
        try {
            System.setProperty(Chunks.THREADS_PROPERTY, "1");
            assertEquals(Set.of(Thread.currentThread()), threadsFor(100_000_000));
            System.setProperty(Chunks.THREADS_PROPERTY, "0");
            assertMentions("statport.threads",
                    assertThrows(IllegalStateException.class, () -> threadsFor(100_000)).getMessage());
        } finally {
            System.clearProperty(Chunks.THREADS_PROPERTY);
        }
    }

    @Test
    void theEarliestFailureIsReported() {
        for (int round = 0; round < 200; round++) {
            Executable failing = () -> Chunks.forEach(1 << 22, 1, (from, to) -> {
                if (from >= 1 << 20) {
                    throw new ArithmeticException("at " + from);
                }
            });
            assertEquals("at 1048576", assertThrows(ArithmeticException.class, failing).getMessage());
        }
    }

    @Test
    void callsFromInsideThePoolDoNotDeadlock() {
        assertEquals(64, IntStream.range(0, 64).parallel().filter(i -> !threadsFor(1_000_000).isEmpty()).count());
    }
}
