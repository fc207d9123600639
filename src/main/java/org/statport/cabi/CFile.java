package org.statport.cabi;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** A {@code FILE *} to print to. Writing through C's own buffer keeps our output in order among the program's. */
record CFile(Address file) implements Appendable {
    /** Returns what {@code stderr} or {@code stdout} is now. */
    static CFile standard(boolean errors) {
        return new CFile(new Address(Native.standardFile(errors)));
    }

    void write(byte[] bytes, int from, int count) throws IOException {
        if (count > 0 && !Native.print(file.value(), bytes, from, count)) {
            throw new IOException("fwrite failed");
        }
    }

    @Override
    public Appendable append(@Nullable CharSequence text) throws IOException {
        byte[] bytes = String.valueOf(text).getBytes(Address.BYTES);
        write(bytes, 0, bytes.length);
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
