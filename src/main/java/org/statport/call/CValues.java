package org.statport.call;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.Properties;

/** The values that the API's constants have in C. */
public final class CValues {
    private static final Properties VALUES = load("constants.properties");

    private CValues() {}

    /** Reads a table of values from the C library's resources. */
    public static Properties load(String file) {
        try (InputStream in = CValues.class.getResourceAsStream("/org/statport/cabi/" + file)) {
            Properties values = new Properties();
            values.load(in);
            return values;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static int of(Enum<?> constant) {
        return Integer.parseInt(Objects.requireNonNull(VALUES.getProperty(constant.name()), constant.name()));
    }
}
