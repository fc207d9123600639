package org.statport.cabi;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.statport.testing.Processes;
import org.statport.testing.Processes.Result;

/** Compiles and runs C programs against a copy of target/native, which shows too that the folder can move. */
abstract class MovedLibrary {
    @TempDir
    static Path folder;

    @BeforeAll
    static void moveTheLibrary() {
        shell("cp -r target/native \"$NATIVE\"").success();
    }

    /** Runs a command in which $DIR is the scratch folder and $NATIVE the copy. */
    static Result shell(String command) {
        ProcessBuilder builder = new ProcessBuilder("/bin/sh", "-c", command);
        builder.environment()
                .putAll(Map.of("DIR", folder.toString(), "NATIVE", folder.resolve("moved here").toString(), "JAVA_HOME",
                        System.getProperty("java.home")));
        return Processes.run(builder);
    }

    /** LD_LIBRARY_PATH can lead the program to another copy. */
    static void compile(String command, String program) {
        shell(command + " -o $DIR/" + program + " -I\"$NATIVE/include\" -L\"$NATIVE/lib\" -lstatport -lm"
                + " -Wl,--enable-new-dtags,-rpath,\"$NATIVE/lib\"").success();
    }
}
