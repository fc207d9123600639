package org.statport.call;

/** The type of a call's real arguments. The engine always computes in double. */
public enum Precision {
    FLOAT(Math.ulp(1f), float[].class),
    DOUBLE(Math.ulp(1.0), double[].class);

    private final double epsilon;
    private final Class<?> arrayType;

    Precision(double epsilon, Class<?> arrayType) {
        this.epsilon = epsilon;
        this.arrayType = arrayType;
    }

    /** The largest relative spacing of the numbers. */
    public double epsilon() {
        return epsilon;
    }

    public Class<?> arrayType() {
        return arrayType;
    }

    /** A callback that takes reals has its float form as a member named OfFloat. Other types have one form. */
    Class<?> formOf(Class<?> type) {
        if (this == FLOAT && type.isInterface()) {
            for (Class<?> member : type.getClasses()) {
                if (member.getSimpleName().equals("OfFloat")) {
                    return member;
                }
            }
        }
        return type;
    }

    public double round(double value) {
        return this == FLOAT ? (float) value : value;
    }

    public Number box(double value) {
        if (this == FLOAT) {
            return (float) value;
        }
        return value;
    }

    public Object newArray(int length) {
        return this == FLOAT ? new float[length] : new double[length];
    }
}
