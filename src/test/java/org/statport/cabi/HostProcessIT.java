package org.statport.cabi;

import static org.junit.jupiter.api.Assertions.*;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.statport.testing.Faults.*;

import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.statport.testing.Processes.Result;

/** A call leaves the program as it found it, and the JVM starts wherever a batch job runs. */
class HostProcessIT extends MovedLibrary {
    private static final Result SILENT = new Result(0, "", "");
    private static final int KILLED_BY = 128;
    private static final int SIGSEGV = 11;
    private static final int SIGXFSZ = 25;

    @BeforeAll
    static void compileTheProgram() {
        compile("cc -Wall -Wextra -Werror -pthread src/test/c/process.c", "process");
    }

    /** With exec, the shell does not report a signal on the program's standard error. */
    private static Result play(String setting, String scene) {
        return shell("ulimit -c 0; cd $DIR; " + setting + " exec ./process " + scene);
    }

    @ParameterizedTest
    @ValueSource(strings = {"memory", "settings", "signals", "own_faults", "jumps", "descriptors"})
    void theProgramsOwnAssertionsHold(String scene) {
        assertEquals(SILENT, play("", scene));
    }

    @ParameterizedTest
    @ValueSource(strings = {"settings", "signals", "own_faults", "jumps", "descriptors"})
    void theyHoldOnAnotherJdk(String scene) {
        assumeTrue(System.getenv("STATPORT_OTHER_JDK") != null, "set STATPORT_OTHER_JDK to try another JDK");
        assertEquals(SILENT, play("JAVA_HOME=$STATPORT_OTHER_JDK", scene));
    }

    @Test
    void fatalSignalsEndTheProgramAsTheyWouldWithoutUs() {
        assertEquals(new Result(KILLED_BY + SIGXFSZ, "", ""), play("", "file_size"));
        assertEquals(new Result(KILLED_BY + SIGSEGV, "", ""), play("", "crash"));
        assertEquals(new Result(KILLED_BY + SIGSEGV, "", ""), play("", "bad_pointer"));
        assertEquals(new Result(KILLED_BY + SIGSEGV, "reported\n", ""), play("", "chained_crash"));
        assertEquals("", shell("find $DIR -name 'hs_err*'").success());
    }

    @ParameterizedTest
    @ValueSource(strings = {"main_ends_first", "main_never_calls"})
    void theProcessEndsWithItsLastThread(String scene) {
        assertEquals(new Result(0, "last thread\nexit handler\n", ""), play("", scene));
    }

    @Test
    void otherThreadsNeverSeeTheEnvironmentsLocale() {
        shell("localedef -i de_DE -f ISO-8859-1 $DIR/de_DE").success();
        assertEquals(SILENT, play("LOCPATH=$DIR LC_ALL=de_DE", "locale"));
    }

    @Test
    void theSmallestStackIsEnough() {
        assertEquals(new Result(0, " \n1.0\n", ""), play("", "small_stack"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"ulimit -v 2097152;", "ulimit -s unlimited; ulimit -v 16777216;", "ulimit -d 1500000;",
        "ulimit -v 2097152; JAVA_TOOL_OPTIONS=-XX:+UseG1GC"})
    void theProgramKeepsRoomUnderALimit(String setting) {
        assertEquals(SILENT, play(setting, "room"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"ulimit -s 128;", "ulimit -v 524288;", "ulimit -f 0;", "ulimit -n 16;", "exec <&- >&-;",
        "JAVA_TOOL_OPTIONS=-XX:+UseG1GC", "_JAVA_OPTIONS=-XX:+UseParallelGC",
        "STATPORT_JAVA_OPTIONS='-server -Dname=\"two words\"'", "HOME=/nowhere TMPDIR=/nowhere",
        "JAVA_TOOL_OPTIONS='-Djava.io.tmpdir=/nowhere -Duser.home=/nowhere'", "unset JAVA_HOME PATH;"})
    void theJvmStarts(String setting) {
        assertEquals(SILENT, play(setting, "line"));
    }

    @Test
    void optionsAreSpelledAsForTheJavaCommand() {
        play("STATPORT_JAVA_OPTIONS='--add-modules jdk.incubator.vector'", "line").success();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "JAVA_HOME=${STATPORT_OTHER_JDK:-$JAVA_HOME}"})
    void theVectorModuleComesWithoutAFlagOrAWord(String jdk) {
        assertEquals(SILENT,
                play(jdk + " STATPORT_JAVA_OPTIONS='-Dstatport.kernel=vector -Xlog:class+load:file=loaded'", "line"));
        shell("grep -q 'vector.Double.*Vector ' $DIR/loaded && rm $DIR/loaded").success();
    }

    @Test
    void theWorkingFolderMayBeGone() {
        assertEquals(SILENT, shell("mkdir $DIR/gone; cd $DIR/gone; rmdir $DIR/gone; $DIR/process line"));
    }

    /** The names are Büro in UTF-8 and in Latin-1, and one that means something in a class path and in a URL. */
    @ParameterizedTest
    @CsvSource({"B\\303\\274ro, C", "B\\374ro, C.UTF-8", "a:b %%41#, C"})
    void theFolderMayHaveAnyName(String name, String locale) {
        assertEquals(SILENT, shell("odd=$DIR/$(printf '" + name + "'); cp -r \"$NATIVE/lib\" \"$odd\"; cd \"$odd\"; "
                + "LD_LIBRARY_PATH=. LC_ALL=" + locale + " $DIR/process descriptors; s=$?; rm -r \"$odd\"; exit $s"));
    }

    @ParameterizedTest
    @CsvSource({"ulimit -v 300000;, ulimit -v", "ulimit -n 5;, ulimit -n",
        "STATPORT_JAVA_OPTIONS=-Xnonsense, STATPORT_JAVA_OPTIONS is \"-Xnonsense\"",
        "JAVA_TOOL_OPTIONS=-Xmx1k, JAVA_TOOL_OPTIONS is \"-Xmx1k\"",
        "mkdir bare; cp \"$NATIVE\"/lib/*.so bare; LD_LIBRARY_PATH=bare, must lie beside libstatport.so"})
    void aFailedStartNamesItsCause(String setting, String cause) {
        Result result = play(setting, "line");
        assertEquals(1, result.status());
        assertEquals("", result.out());
        assertMentions(cause, result.err());
        assertFalse(result.err().contains("Install"), result.err());
    }

    @Test
    void aProgramMayHaveItsOwnJvm() {
        compile("cc -Wall -Werror -pthread src/test/c/own_jvm.c -I$JAVA_HOME/include -I$JAVA_HOME/include/linux "
                + "-L$JAVA_HOME/lib/server -ljvm -Wl,-rpath,$JAVA_HOME/lib/server", "own_jvm");
        assertEquals(new Result(0, "Java\nC \n1.0\n", ""), shell("$DIR/own_jvm"));
    }

    @Test
    void aPluginMayCallAsItIsLoadedAndThenBeUnloaded() {
        compile("cc -DLIBRARY -shared -fPIC src/test/c/plugin.c", "plugin.so");
        assertEquals(SILENT,
                shell("cc -pthread src/test/c/plugin.c -ldl -o $DIR/loader && timeout 60 $DIR/loader $DIR/plugin.so"));
    }
}
