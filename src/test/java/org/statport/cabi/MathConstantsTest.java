package org.statport.cabi;

import static org.junit.jupiter.api.Assertions.*;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Properties;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.statport.call.CValues;
import org.statport.imsl.call.Library;
import org.statport.imsl.math.MathTag;

class MathConstantsTest {
    @Test
    void javaAndCHaveTheSameConstantsEachWithItsOwnValue() throws IllegalAccessException {
        Set<Object> inJava = new HashSet<>();
        for (Field field : MathTag.class.getFields()) {
            Enum<?> constant = (Enum<?>) field.get(null);
            inJava.add(constant);
            assertSame(constant,
                    assertDoesNotThrow(() -> MathTag.class.getField(Library.C_MATH.spell(constant.name())).get(null)));
        }
        Set<Object> inC = new HashSet<>();
        MathConstants.TYPES.values().forEach(members -> inC.addAll(members.values()));
        assertEquals(inJava, inC);
    }

    @Test
    void valuesAreTheVendors() throws IOException {
        Path specs = Path.of("../shared/spec/imsl");
        assumeTrue(Files.isDirectory(specs), "the vendor's values are not in " + specs);
        Properties ours = CValues.load("math-constants.properties");
        List<String> lines = Files.readAllLines(specs.resolve("tag-values-cmath.tsv"));
        for (String line : lines.subList(1, lines.size())) {
            String[] fields = line.split("\t");
            assertEquals(fields[1], ours.getProperty(fields[0]), fields[0]);
        }
        Pattern.compile("\\| ([A-Z_]+) \\| (\\d{5})")
                .matcher(Files.readString(specs.resolve("cmath-linear.md")))
                .results()
                .filter(tag -> ours.containsKey("IMSL_" + tag.group(1)))
                .forEach(tag -> assertEquals(tag.group(2), ours.getProperty("IMSL_" + tag.group(1)), tag.group(1)));
    }
}
