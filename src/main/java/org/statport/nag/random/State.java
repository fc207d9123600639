package org.statport.nag.random;

import static org.statport.engine.random.MersenneTwister.WORDS;
import static org.statport.nag.NagCode.NE_INVALID_STATE;

import java.util.Arrays;
import org.statport.engine.random.Lehmer59;
import org.statport.engine.random.MersenneTwister;
import org.statport.engine.random.Uniforms;
import org.statport.nag.NagException;
import org.statport.nag.call.NagCall;

/**
 * A generator that lives in the caller's array {@code state}: a mark that tells its kind, a checksum, its words, then
 * zeros up to NAG's length. Programs store these arrays, so a new layout must take a new mark.
 */
sealed interface State extends Uniforms {
    int MARK = 0;
    int CHECKSUM = 1;
    int FIRST_WORD = 2;

    /** Returns the array, with 0 for its checksum. */
    int[] toArray();

    static State read(NagCall call) {
        int mark = call.integers("state", 1)[MARK];
        if (mark != Basic.KIND && mark != Twister.KIND) {
            throw invalid("was never started");
        }
        int[] array = call.integers("state", mark == Basic.KIND ? Basic.LENGTH : Twister.LENGTH);
        int checksum = array[CHECKSUM];
        array[CHECKSUM] = 0;
        if (checksum != Arrays.hashCode(array)) {
            throw invalid("has been changed");
        }
        return mark == Basic.KIND ? Basic.of(array) : Twister.of(array);
    }

    default void put(NagCall call) {
        int[] array = toArray();
        array[CHECKSUM] = Arrays.hashCode(array);
        call.putIntegers("state", array);
    }

    private static NagException invalid(String fault) {
        return new NagException(NE_INVALID_STATE, 1,
                "state " + fault + "; it must be as g05kfc, g05kgc or the last draw left it.");
    }

    /** Its words are the high and the low half of z. */
    record Basic(Lehmer59 generator) implements State {
        static final int KIND = 0x53504231;
        static final int LENGTH = 17;

        static Basic of(int[] array) {
            long high = array[FIRST_WORD];
            return new Basic(new Lehmer59((high << Integer.SIZE) | Integer.toUnsignedLong(array[FIRST_WORD + 1])));
        }

        @Override
        public double next() {
            return generator.next();
        }

        @Override
        public int[] toArray() {
            long z = generator.state();
            return Arrays.copyOf(new int[]{KIND, 0, (int) (z >>> Integer.SIZE), (int) z}, LENGTH);
        }
    }

    /** Its words are the twister's, then the count of those used. */
    record Twister(MersenneTwister generator) implements State {
        static final int KIND = 0x53504d31;
        static final int LENGTH = 633;
        private static final int POSITION = FIRST_WORD + WORDS;

        static Twister of(int[] array) {
            if (array[POSITION] < 0 || array[POSITION] > WORDS) {
                throw invalid("has been changed");
            }
            return new Twister(new MersenneTwister(Arrays.copyOfRange(array, FIRST_WORD, POSITION), array[POSITION]));
        }

        @Override
        public double next() {
            return generator.nextDouble();
        }

        @Override
        public int[] toArray() {
            int[] array = new int[LENGTH];
            array[MARK] = KIND;
            System.arraycopy(generator.words(), 0, array, FIRST_WORD, WORDS);
            array[POSITION] = generator.position();
            return array;
        }
    }
}
