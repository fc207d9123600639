package org.statport.nag;

import org.statport.nag.support.Identification;

/**
 * Chapter A00, which identifies the library.
 *
 * <pre>{@code
 * if (A00.a00acc()) {
 *     A00.a00aac();
 * }
 * }</pre>
 */
public final class A00 {
    private A00() {}

    /**
     * Prints the library's name, its precision and the sizes of its types to {@link System#out}: {@index
     * nag_info_impl_details}, formerly {@index nag_implementation_details}.
     */
    public static void a00aac() {
        Identification.A00AAC.call(null);
    }

    /**
     * Returns true, since Statport needs no licence key: {@index nag_info_licence}, formerly {@index
     * nag_licence_query}.
     */
    public static boolean a00acc() {
        return Identification.A00ACC.call().intValue() != 0;
    }
}
