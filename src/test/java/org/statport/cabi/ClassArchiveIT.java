package org.statport.cabi;

import static org.junit.jupiter.api.Assertions.*;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.statport.testing.Processes.Result;

/** The archive that shortens the start is used wherever it is right, and is passed over in silence elsewhere. */
class ClassArchiveIT extends MovedLibrary {
    private static final String OURS = "org.statport.cabi.Bridge";
    private static final String OTHER_JDK = "JAVA_HOME=$STATPORT_OTHER_JDK";

    @BeforeAll
    static void compileTheProgram() {
        compile("cc -pthread src/test/c/process.c", "process");
    }

    @BeforeEach
    void copyTheLibrary() {
        shell("chmod -Rf u+w $DIR/lib; rm -rf $DIR/lib; cp -r \"$NATIVE/lib\" $DIR/lib").success();
    }

    private static Result run(String setting, String options) {
        return shell(
                "cd $DIR; " + setting + " LD_LIBRARY_PATH=lib STATPORT_JAVA_OPTIONS='" + options + "' ./process line");
    }

    private static boolean comesFromAnArchive(String className, String setting) {
        assertEquals(new Result(0, "", ""), run(setting, "-Xlog:class+load:file=loaded::filecount=0"));
        return shell("grep -F ' " + className + " source:' $DIR/loaded").success().contains("shared objects file");
    }

    @Test
    void servesACopyThatIsReadOnlyAndWritesNothingThere() {
        String listing = "ls -lR --full-time $DIR/lib";
        String before = shell("chmod -R a-w $DIR/lib; " + listing).success();
        assertTrue(comesFromAnArchive(OURS, ""));
        assertEquals(before, shell(listing).success());
    }

    @Test
    void servesAHeapOfAnySize() {
        assertTrue(comesFromAnArchive(OURS, "JAVA_TOOL_OPTIONS=-Xmx40g"));
        assertTrue(comesFromAnArchive(OURS, "ulimit -v 1000000;"));
    }

    /** The byte is in the date of the first entry, so the jar keeps its size and still works. */
    @Test
    void isNotUsedWithAnotherJar() {
        shell("printf '\\377' | dd of=$DIR/lib/statport-all.jar bs=1 seek=13 conv=notrunc").success();
        assertFalse(comesFromAnArchive(OURS, ""));
    }

    @Test
    void mayBeCutShortOrMissing() {
        shell("chmod u+w $DIR/lib/*.jsa; truncate -s 3000000 $DIR/lib/*.jsa").success();
        assertFalse(comesFromAnArchive(OURS, ""));
        shell("rm $DIR/lib/*.jsa").success();
        assertFalse(comesFromAnArchive(OURS, ""));
    }

    @Test
    void anotherJdkKeepsItsOwnArchiveAndCanBeGivenOurs() {
        assumeTrue(System.getenv("STATPORT_OTHER_JDK") != null, "set STATPORT_OTHER_JDK to try another JDK");
        assumeTrue(shell("test $JAVA_HOME -ef $STATPORT_OTHER_JDK").status() != 0, "the other JDK is this one");
        assertTrue(comesFromAnArchive("java.lang.Object", OTHER_JDK));
        assertFalse(comesFromAnArchive(OURS, OTHER_JDK));
        run(OTHER_JDK, "-Xshare:dump -XX:SharedClassListFile=lib/classlist").success();
        assertTrue(comesFromAnArchive(OURS, OTHER_JDK));
        assertTrue(comesFromAnArchive(OURS, ""));
    }
}
