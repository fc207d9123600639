package org.statport.stdio;

import org.jspecify.annotations.Nullable;

/** Where a conversion stands in the format of a call, for messages. */
record Place(String function, String format, int index) {
    IllegalArgumentException error(String problem) {
        return new IllegalArgumentException(function + ": the conversion at index " + index + " of the format "
                + quoted(format) + " " + problem + ".");
    }

    IllegalArgumentException wrongType(String wanted, @Nullable Object argument) {
        return error("needs " + wanted + ", not " + describe(argument));
    }

    static String quoted(String format) {
        return '"' + format.replace("\n", "\\n") + '"';
    }

    static String describe(@Nullable Object argument) {
        if (argument == null) {
            return "null";
        }
        String type = argument.getClass().getSimpleName();
        return argument.getClass().isArray() ? "an array, " + type : "the " + type + " " + argument;
    }
}
