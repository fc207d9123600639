package org.statport.cabi;

/** The C half's services, which natives.c registers. Addresses are not checked. */
final class Native {
    private Native() {}

    /** Unwinds a call whose callback left by a jump, a C++ exception or the end of its thread. */
    static final class Abandoned extends Error {
        private static final long serialVersionUID = 1;

        private Abandoned() {
            super(null, null, false, false);
        }
    }

    /** Called by C, from within {@link #print} or {@link #callBack}. */
    @SuppressWarnings("DoNotCallSuggester") // Throwing is its job.
    static void abandon() {
        throw new Abandoned();
    }

    static native int getInt(long address);

    static native long getLong(long address);

    static native void setInt(long address, int value);

    static native void setLong(long address, long value);

    /** Fills the start of an array of primitives. */
    static native void read(long address, Object array, long bytes);

    static native void write(long address, Object array, long bytes);

    /** Writes those elements, of 4 or 8 bytes, whose bits differ between two arrays of one length. */
    static native void writeChanges(long address, Object before, Object after, int width);

    static native long stringLength(long address);

    /** As {@code malloc}. */
    static native long allocate(long bytes);

    static native void free(long address);

    /** Takes the next argument from a {@code va_list}. */
    static native int nextInt(long list);

    static native double nextDouble(long list);

    static native long nextPointer(long list);

    /**
     * Adds a module of the JDK, and tells whether it could. Naming it at the start would print a warning and forgo the
     * archived modules.
     */
    static native boolean loadModule(String name);

    /** Returns {@code stderr} or {@code stdout}. */
    static native long standardFile(boolean errors);

    /** As {@code fwrite}, on the caller's thread. Returns whether all was written. */
    static native boolean print(long file, byte[] bytes, int from, int count);

    /**
     * Calls a C function on the caller's thread and stack. It may call the library in its turn.
     *
     * @param words its integers and pointers, in order; at most 12
     * @param reals its doubles, in order; at most 8. A float goes in the low half of a double's bits
     * @return its result, or the bits of it if it is real
     * @throws Abandoned if the program went on without returning from it
     */
    static native long callBack(long function, long[] words, double[] reals, boolean returnsReal);
}
