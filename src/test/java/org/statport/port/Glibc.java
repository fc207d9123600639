package org.statport.port;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.sun.jna.FunctionMapper;
import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** The C library of this machine, as the source of expected values. */
interface Glibc extends Library {
    /** Skips the test where there is no glibc. */
    static Glibc load() {
        assumeTrue(Platform.isLinux() && Platform.is64Bit() && Files.exists(Path.of("/etc/ld.so.conf")),
                "needs 64-bit glibc");
        // Plain fscanf is that of C89, where %as allocates a string.
        Map<String, String> symbols = Map.of("fscanf", "__isoc99_fscanf", "version", "gnu_get_libc_version");
        FunctionMapper names = (library, method) -> symbols.getOrDefault(method.getName(), method.getName());
        return Native.load("c", Glibc.class, Map.of(OPTION_FUNCTION_MAPPER, names));
    }

    String version();

    int snprintf(byte[] into, long size, String format, Object... arguments);

    Pointer fmemopen(Pointer bytes, long size, String mode);

    int fscanf(Pointer file, String format, Object... arguments);

    int fclose(Pointer file);
}
