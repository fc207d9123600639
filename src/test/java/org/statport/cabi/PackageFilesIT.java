package org.statport.cabi;

import static org.junit.jupiter.api.Assertions.*;

import org.junit.jupiter.api.Test;

/** The ways in which a build finds the library, once its folder has moved. */
class PackageFilesIT extends MovedLibrary {
    private static void assertRunsOnTheCopy(String program) {
        assertEquals("Number of regressors =   5\n", shell(program + " regressors_for_glm-1").success());
        shell("ldd " + program + " | grep -F \"$NATIVE\"").success();
    }

    /** With eval, as in a makefile, the blank in the folder's name stays escaped. */
    @Test
    void pkgConfig() {
        shell("export PKG_CONFIG_PATH=\"$NATIVE/lib/pkgconfig\"; pkg-config --atleast-version=0.1 statport && "
                + "eval cc src/test/c/examples.c -o $DIR/found $(pkg-config --cflags --libs statport) -lm").success();
        assertRunsOnTheCopy("$DIR/found");
    }

    @Test
    void cmake() {
        shell("cmake -S src/test/c/cmake -B $DIR/build -DCMAKE_PREFIX_PATH=\"$NATIVE\" && cmake --build $DIR/build")
                .success();
        assertRunsOnTheCopy("$DIR/build/examples");
    }

    @Test
    void linksServeABuildThatAsksForTheVendorsNames() {
        shell("cd \"$NATIVE/lib\" && ln -s libstatport.so libnagc_nag.so && ln -s libstatport.so libimslcstat.so")
                .success();
        shell("cc src/test/c/examples.c -o $DIR/relinked -I\"$NATIVE/include\" -L\"$NATIVE/lib\" -lnagc_nag "
                + "-limslcstat -lm -Wl,-rpath,\"$NATIVE/lib\"").success();
        assertRunsOnTheCopy("$DIR/relinked");
    }
}
