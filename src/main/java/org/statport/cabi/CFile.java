package org.statport.cabi;

import com.sun.jna.Pointer;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** A {@code FILE *} to print to. */
record CFile(CRuntime c, Pointer file) implements Appendable {
    @Override
    public Appendable append(@Nullable CharSequence text) throws IOException {
        c.write(file, String.valueOf(text).getBytes(CRuntime.BYTES));
        return this;
    }

    @Override
    public Appendable append(@Nullable CharSequence text, int start, int end) throws IOException {
        return append(String.valueOf(text).subSequence(start, end));
    }

    @Override
    public Appendable append(char character) throws IOException {
        return append(String.valueOf(character));
    }
}
