package org.statport.imsl.call;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.statport.call.Parameter;
import org.statport.imsl.Tag;
import org.statport.imsl.math.MathTag;

/** Pairs C Math's tags and parameters with C Stat's. */
final class Namesakes {
    private static final Map<Tag, MathTag> IN_MATH = new EnumMap<>(Tag.class);
    private static final Map<MathTag, Tag> IN_STAT = new EnumMap<>(MathTag.class);

    static {
        Map<String, MathTag> byName = new HashMap<>();
        for (MathTag tag : MathTag.values()) {
            byName.put(tag.name(), tag);
        }
        for (Tag tag : Tag.values()) {
            MathTag namesake = byName.get(Library.C_MATH.spell(tag.name()));
            if (namesake != null) {
                IN_MATH.put(tag, namesake);
                IN_STAT.put(namesake, tag);
            }
        }
    }

    private Namesakes() {}

    static @Nullable MathTag inMath(Enum<?> tag) {
        return IN_MATH.get(tag);
    }

    static @Nullable Tag inStat(MathTag tag) {
        return IN_STAT.get(tag);
    }

    /** It keeps its name and its slot, by which the body finds it. */
    static Parameter inMath(Parameter parameter) {
        Library math = Library.C_MATH;
        return new Parameter(math.spell(parameter.declaration()), parameter.name(), math.spell(parameter.label()),
                math.spell(parameter.cType()), parameter.type() == Tag.class ? MathTag.class : parameter.type(),
                parameter.shape(), parameter.slot());
    }
}
