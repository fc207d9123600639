package org.statport.record;

import java.io.IOException;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.Array;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Base64;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;
import org.statport.record.Value.Cells;

/**
 * The opaque outputs of recent calls. An input is known by its contents rather than its address, since programs copy
 * such state, and save it to go back to.
 */
final class States {
    private static final int MOST_ARRAYS = 10_000;
    private static final long MOST_ELEMENTS = 1 << 23;
    private static final int MOST_HANDLES = 100_000;

    /** An output's number, and whether a replay would have it. */
    record Origin(int number, boolean replayable) {}

    private record Kept(String name, Object array, Origin origin) {}

    /** The newest first. */
    private final Deque<Kept> arrays = new ArrayDeque<>();
    private final Map<String, Origin> handles = new LinkedHashMap<>();
    private final Map<Object, String> digests = new WeakHashMap<>();
    private long elements;
    private int count;

    int add(String name, Cells cells, boolean replayable) {
        Origin origin = new Origin(++count, replayable);
        // A seed from the clock is as good as any other once it has been set.
        if (replayable || !cells.scalar()) {
            arrays.push(new Kept(name, cells.array(), origin));
            elements += cells.length();
        }
        while (arrays.size() > MOST_ARRAYS || (elements > MOST_ELEMENTS && arrays.size() > Byte.SIZE)) {
            elements -= Array.getLength(arrays.removeLast().array);
        }
        return count;
    }

    /** Routines read more or less of the same array, so only what both have is compared. */
    @Nullable
    Origin find(String name, Cells cells) {
        for (Kept kept : arrays) {
            int n = Math.min(cells.length(), Array.getLength(kept.array));
            if (n > 0 && startAlike(kept.array, cells.array(), n)
                    && (cells.scalar() ? Array.getLength(kept.array) == 1 : kept.name.equals(name))) {
                return kept.origin;
            }
        }
        return null;
    }

    private static boolean startAlike(Object one, Object other, int n) {
        if (one instanceof double[] a && other instanceof double[] b) {
            return Arrays.equals(a, 0, n, b, 0, n);
        }
        return one instanceof long[] a && other instanceof long[] b && Arrays.equals(a, 0, n, b, 0, n);
    }

    int addHandle(Object contents, boolean replayable) {
        handles.remove(digest(contents));
        handles.put(digest(contents), new Origin(++count, replayable));
        if (handles.size() > MOST_HANDLES) {
            handles.remove(handles.keySet().iterator().next());
        }
        return count;
    }

    @Nullable
    Origin findHandle(Object contents) {
        return handles.get(digest(contents));
    }

    /** A handle comes back from C as an equal object, not the same one. */
    private String digest(Object contents) {
        return digests.computeIfAbsent(contents, unused -> {
            try {
                MessageDigest digest = MessageDigest.getInstance("SHA-256");
                try (ObjectOutputStream out = new ObjectOutputStream(
                        new DigestOutputStream(OutputStream.nullOutputStream(), digest))) {
                    out.writeObject(contents);
                }
                return Base64.getEncoder().encodeToString(digest.digest());
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            } catch (NoSuchAlgorithmException e) {
                throw new IllegalStateException(e);
            }
        });
    }
}
