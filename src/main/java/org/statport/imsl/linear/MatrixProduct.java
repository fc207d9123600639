package org.statport.imsl.linear;

import static org.statport.call.Evidence.R;
import static org.statport.imsl.ImslsCode.*;
import static org.statport.imsl.call.ImslCall.terminal;
import static org.statport.imsl.math.MathTag.*;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.statport.call.BadArgument;
import org.statport.call.Inputs;
import org.statport.engine.data.Matrix;
import org.statport.engine.factor.Matrices;
import org.statport.imsl.ImslsException;
import org.statport.imsl.call.ImslCall;
import org.statport.imsl.call.ImslRoutine;
import org.statport.imsl.math.MathTag;

/** {@code imsl_f_mat_mul_rect}. */
public final class MatrixProduct {
    public static final ImslRoutine ROUTINE = ImslRoutine.ofMath("mat_mul_rect", "char *string", MatrixProduct::run)
            .tag(IMSL_A_MATRIX, "int nrowa, int ncola, float a[]")
            .tag(IMSL_A_COL_DIM, "int a_col_dim")
            .tag(IMSL_B_MATRIX, "int nrowb, int ncolb, float b[]")
            .tag(IMSL_B_COL_DIM, "int b_col_dim")
            .tag(IMSL_X_VECTOR, "int nx, float x[]")
            .tag(IMSL_Y_VECTOR, "int ny, float y[]")
            .tag(IMSL_RETURN_COL_DIM, "int return_col_dim")
            .checkedBy(R)
            .assuming("Products");

    private static final int MAX_FACTORS = 3;
    private static final Pattern FACTOR = Pattern.compile("\\s*(?:([abxy])|trans\\s*\\(\\s*([abxy])\\s*\\))\\s*",
            Pattern.CASE_INSENSITIVE);
    /** Rows shorter than this are not worth a vector loop. */
    private static final int NARROW = 8;

    private MatrixProduct() {}

    private record Factor(String text, Matrix stored, boolean transposed) {
        int rows() {
            return transposed ? stored.columns() : stored.rows();
        }

        int columns() {
            return transposed ? stored.rows() : stored.columns();
        }

        double[][] values() {
            return transposed ? Matrices.transpose(stored.toRows()) : stored.toRows();
        }

        String size() {
            return text + " is " + rows() + " by " + columns();
        }
    }

    private static void run(ImslCall call) {
        List<Factor> factors = parse(call);
        Factor first = factors.get(0);
        Factor last = factors.get(factors.size() - 1);
        int stride = Operands.stride(call, ImslCall.RESULT, first.rows(), last.columns(), "return_col_dim");
        Inputs.length("the size of the result", (long) first.rows() * last.columns());
        call.returnsRows(switch (factors.size()) {
            case 1 -> first.values();
            case 2 -> times(first.values(), last.values());
            default -> times(first, factors.get(1), last);
        }, stride);
    }

    private static List<Factor> parse(ImslCall call) {
        String string = call.value("string", String.class);
        List<Factor> factors = new ArrayList<>();
        for (String text : string.split("\\*", MAX_FACTORS)) {
            Matcher parts = FACTOR.matcher(text);
            if (!parts.matches()) {
                throw terminal(IMSLS_OUT_OF_RANGE, BadArgument.message("string", '"' + string + '"',
                        "be one to three of A, B, x and y, each bare or in trans( ), joined by *"));
            }
            boolean transposed = parts.group(1) == null;
            String name = parts.group(transposed ? 2 : 1).toLowerCase(Locale.ROOT);
            Factor factor = new Factor(text.strip(), operand(call, name), transposed);
            if (!factors.isEmpty() && factors.get(factors.size() - 1).columns() != factor.rows()) {
                throw mismatch(factors.get(factors.size() - 1), factor);
            }
            factors.add(factor);
        }
        return factors;
    }

    private static ImslsException mismatch(Factor left, Factor right) {
        return terminal(IMSLS_OUT_OF_RANGE,
                left.size() + " and " + right.size() + "; a factor must have as many columns as the next has rows.");
    }

    private static Matrix operand(ImslCall call, String name) {
        MathTag tag = switch (name) {
            case "a" -> IMSL_A_MATRIX;
            case "b" -> IMSL_B_MATRIX;
            case "x" -> IMSL_X_VECTOR;
            default -> IMSL_Y_VECTOR;
        };
        if (!call.has(tag)) {
            throw terminal(IMSLS_CONFLICTING_OPTIONS, "string \"" + call.value("string") + "\" needs " + tag + ".");
        }
        if (tag == IMSL_X_VECTOR || tag == IMSL_Y_VECTOR) {
            return call.column(name, call.atLeast("n" + name, 1));
        }
        return call.matrix(name, call.atLeast("nrow" + name, 1), call.atLeast("ncol" + name, 1), name + "_col_dim",
                "ncol" + name);
    }

    /** Starts with the pair that makes the less work: x*trans(y)*A needs no outer product. */
    private static double[][] times(Factor left, Factor middle, Factor right) {
        double fromLeft = (double) left.rows() * middle.columns() * ((double) middle.rows() + right.columns());
        double fromRight = (double) middle.rows() * right.columns() * ((double) middle.columns() + left.rows());
        return fromLeft <= fromRight ? times(times(left.values(), middle.values()), right.values())
                : times(left.values(), times(middle.values(), right.values()));
    }

    private static double[][] times(double[][] a, double[][] b) {
        // The quicker product skips zeros, which would lose a NaN that they multiply.
        return b[0].length >= NARROW && Arrays.stream(b).allMatch(Operands::isFinite) ? Matrices.times(a, b)
                : Matrices.timesTransposed(a, Matrices.transpose(b));
    }
}
