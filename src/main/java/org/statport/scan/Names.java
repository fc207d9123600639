package org.statport.scan;

import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The shapes of the vendors' names, which tell a routine that Statport lacks from a name of no interest. */
final class Names {
    /** What a name stands for, in the order of the report. */
    enum Kind {
        ROUTINE,
        TAG,
        TYPE,
        HEADER
    }

    private static final String CHAPTER = "(?:a0[02]|c0[2569]|d0[1-6]|e0[1245]|f0[1-8]|f1[0126]|g0[1-578]|g1[0-3]|g22"
            + "|h0[1-5]|m01|s[0-3]\\d|x0[1-8]|x10)";
    private static final Pattern NAG_SHORT = Pattern.compile("(?i)" + CHAPTER + "[a-z]{2}(?:c|f_?)");
    private static final Pattern IMSL_TYPED = Pattern.compile("imsls?_[fdiczl]_\\w+");
    private static final Pattern OTHER_ROUTINE = Pattern.compile("(?:imsls?|nag)_\\w+");
    private static final Pattern TAG = Pattern.compile("(?:IMSLS?|NAG|NE|NW)_\\w+|NAG(?:ERR|USER|COMM)_\\w+|Nag_\\w+");
    private static final Pattern TYPE = Pattern.compile("Imsls?_\\w+|NagError");
    private static final Pattern STEM = Pattern.compile("(?i)(?:imsls?|nag)(?:_[fdiczl])?_");
    private static final Pattern HEADER = Pattern.compile("(?:imsls?(?:err)?|nag(?:" + CHAPTER + "|[hs]|mk\\d+)?"
            + "|nag_(?:stdlib|stddef|string|types|names|errlist|precisions|\\w\\d\\dmesg))\\.h|nag\\.hpp");

    private Names() {}

    /** Returns null for a name that no vendor would use. */
    static @Nullable Kind kindOf(String name) {
        if (!mayBeVendors(name)) {
            return null;
        }
        if (OTHER_ROUTINE.matcher(name).matches() || NAG_SHORT.matcher(name).matches() || isStem(name)) {
            return Kind.ROUTINE;
        }
        return TAG.matcher(name).matches() ? Kind.TAG : TYPE.matcher(name).matches() ? Kind.TYPE : null;
    }

    /** Spares nearly all names the patterns. */
    private static boolean mayBeVendors(String name) {
        return name.length() > 3 && (Character.isDigit(name.charAt(1)) || name.regionMatches(true, 0, "imsl", 0, 4)
                || name.regionMatches(true, 0, "nag", 0, 3) || name.startsWith("NE_") || name.startsWith("NW_"));
    }

    /** Whether it is a routine's name of a shape that users do not choose for their own functions. */
    static boolean isDistinctive(String name) {
        return NAG_SHORT.matcher(name).matches() || IMSL_TYPED.matcher(name).matches();
    }

    /** Whether it is a bare prefix, such as {@code imsls_d_}, from which a macro builds names. */
    static boolean isStem(String name) {
        return STEM.matcher(name).matches();
    }

    /** NAG's error codes could as well be points of the compass. */
    static boolean isNagCode(String name) {
        return name.startsWith("NE_") || name.startsWith("NW_");
    }

    static boolean isImsl(String name) {
        return name.regionMatches(true, 0, "imsl", 0, 4);
    }

    /** Returns the vendor's header that a path names, in lower case as on a file system that ignores case; or null. */
    static @Nullable String headerOf(String path) {
        String name = path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1)
                .strip()
                .toLowerCase(Locale.ROOT);
        return HEADER.matcher(name).matches() ? name : null;
    }
}
