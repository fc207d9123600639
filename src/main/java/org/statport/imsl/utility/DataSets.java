package org.statport.imsl.utility;

import static org.statport.call.Evidence.FIGURES;
import static org.statport.call.Evidence.NIST;
import static org.statport.call.Evidence.R;
import static org.statport.imsl.Tag.*;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.statport.Ref;
import org.statport.call.Precision;
import org.statport.engine.data.Matrix;
import org.statport.imsl.call.ImslCall;
import org.statport.imsl.call.ImslRoutine;
import org.statport.imsl.print.WriteMatrix;

/** {@code imsls_f_data_sets}. Each set is a resource beside this class, which opens with its credit. */
public final class DataSets {
    public static final ImslRoutine ROUTINE = ImslRoutine
            .of("float *", "data_sets", "int data_set_choice", DataSets::run)
            .tag(IMSLS_X_COL_DIM, "int x_col_dim")
            .tag(IMSLS_N_OBSERVATIONS, "int *n_observations")
            .tag(IMSLS_N_VARIABLES, "int *n_variables")
            .exclusive(IMSLS_PRINT_NONE, IMSLS_PRINT_BRIEF, IMSLS_PRINT_ALL)
            .checkedBy(FIGURES, R, NIST)
            .assuming("Data sets");

    /** By choice, from 1. */
    private static final List<String> NAMES = List.of("Longley's employment data", "Wolfer's sunspot numbers",
            "Fisher's iris data", "Box and Jenkins' series G", "Draper and Smith's cement data",
            "Box and Jenkins' series A", "Box and Jenkins' series J", "Robinson's multichannel series",
            "Afifi and Azen's set A", "the tic-tac-toe endgames", "Spambase", "the credit approvals",
            "the letter recognition data", "the dermatology data");
    private static final Map<Integer, String> FILES = Map.of(1, "longley.txt", 3, "iris.txt", 4, "airline.txt", 5,
            "cement.txt");
    private static final int BRIEF_ROWS = 10;

    private DataSets() {}

    private static void run(ImslCall call) {
        int choice = call.within("data_set_choice", 1, NAMES.size(), 1);
        String name = NAMES.get(choice - 1);
        String file = FILES.get(choice);
        if (file == null) {
            throw call.outOfRange("data_set_choice", choice + " (" + name + "), which Statport does not have",
                    "be 1, 3, 4 or 5");
        }
        double[][] rows = read(file);
        call.returnsRows(rows, call.atLeast("x_col_dim", rows[0].length, "the number of variables"));
        call.putValue("n_observations", rows.length);
        call.putValue("n_variables", rows[0].length);
        if (call.has(IMSLS_PRINT_BRIEF) || call.has(IMSLS_PRINT_ALL)) {
            Matrix shown = Matrix.ofRows(rows, call.has(IMSLS_PRINT_ALL) ? rows.length : BRIEF_ROWS, rows[0].length);
            Ref<String> text = new Ref<>();
            WriteMatrix.REALS.call(Precision.DOUBLE,
                    new Object[]{IMSLS_WRITE_FORMAT, "%8.1f", IMSLS_RETURN_STRING, text}, name, shown.rows(),
                    shown.columns(), shown.toArray());
            call.print(call.outputFile(), Objects.requireNonNull(text.get()));
        }
    }

    private static double[][] read(String file) {
        try (InputStream in = Objects.requireNonNull(DataSets.class.getResourceAsStream(file), file)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).lines()
                    .filter(line -> !line.startsWith("#"))
                    .map(line -> Arrays.stream(line.split(" ")).mapToDouble(Double::parseDouble).toArray())
                    .toArray(double[][]::new);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
