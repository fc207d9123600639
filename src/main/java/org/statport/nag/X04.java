package org.statport.nag;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.statport.Ref;
import org.statport.nag.support.MatrixPrinters;
import org.statport.nag.support.Names;
import org.statport.nag.support.OpenFiles;

/**
 * Chapter X04: printing matrices, writing files, and the names of constants.
 *
 * <pre>{@code
 * X04.x04cac(Nag_RowMajor, Nag_UpperMatrix, Nag_NonUnitDiag, m, m, r, m, "Correlations", null, fail);
 * }</pre>
 *
 * <p>Where C casts the result of {@link #x04nac x04nac} to an enumeration, a port calls that enum's {@code valueOf}:
 *
 * <pre>{@code
 * IncludeMean mean = IncludeMean.valueOf(word);   // mean = (Nag_IncludeMean) nag_enum_name_to_value(word);
 * }</pre>
 */
public final class X04 {
    private X04() {}

    /**
     * Opens a file for {@link #x04bac x04bac}: {@index nag_file_open}, formerly {@index nag_open_file}.
     *
     * @param filename its name; null or empty for the standard input in mode 0, else for the standard output
     * @param mode 0 to read, 1 to write, 2 to append
     * @param fileid out: its handle, which any thread may use
     * @param fail out: the error; null to have it thrown. Its own codes: {@code NE_INT} for mode;
     *     {@code NE_NOT_READ_FILE}, {@code NE_NOT_WRITE_FILE} or {@code NE_NOT_APPEND_FILE} if it cannot be opened
     */
    public static void x04acc(@Nullable String filename, int mode, Ref<Integer> fileid, @Nullable NagError fail) {
        OpenFiles.X04ACC.call(fail, filename, mode, fileid);
    }

    /**
     * Closes a file: {@index nag_file_close}, formerly {@index nag_close_file}. A standard stream stays open.
     *
     * @param fileid a handle from {@link #x04acc x04acc}
     * @param fail out: the error; null to have it thrown. Its own code: {@code NE_NOT_CLOSE_FILEID}
     */
    public static void x04adc(int fileid, @Nullable NagError fail) {
        OpenFiles.X04ADC.call(fail, fileid);
    }

    /**
     * Writes a line, in UTF-8: {@index nag_file_line_write}, formerly {@index nag_write_line}.
     *
     * @param fileid a handle from {@link #x04acc x04acc}
     * @param line the text. Its trailing blanks are dropped, but a blank line keeps one
     * @throws NagException with {@code NE_NOT_WRITE_FILE} if the file is not open for writing, or the write fails
     */
    public static void x04bac(int fileid, String line) {
        OpenFiles.X04BAC.call(null, fileid, line);
    }

    /**
     * Prints a matrix with numbered rows and columns: {@index nag_file_print_matrix_real_gen}, formerly {@index
     * nag_gen_real_mat_print}.
     *
     * <p>The format is {@code %8.4f} if the sizes of the printed elements, zeros apart, lie from 0.001 to 1;
     * {@code %11.4f} if from 0.001 to 9999.9999; else {@code %13.4e}. Columns that do not fit a line of 80 follow in
     * further blocks.
     *
     * <p>Example: {@code nag/X04cac.java}.
     *
     * @param order how a is stored
     * @param matrix the part to print; nothing else is read
     * @param diag how to print the diagonal of a triangle; ignored for the whole matrix
     * @param m the number of rows; below 1, only the title is printed
     * @param n the number of columns, likewise
     * @param a the matrix
     * @param pda its stride: at least n if it is row-major, else at least m
     * @param title a line to print first; none if it is blank or null
     * @param outfile a file to append to, in UTF-8; null or empty for {@link System#out}
     * @param fail out: the error; null to have it thrown. Its own codes: {@code NE_INT_2} for pda;
     *     {@code NE_NOT_APPEND_FILE}, {@code NE_NOT_WRITE_FILE} or {@code NE_NOT_CLOSE_FILE} for outfile
     */
    public static void x04cac(OrderType order, MatrixType matrix, DiagType diag, int m, int n, double[] a, int pda,
            @Nullable String title, @Nullable String outfile, @Nullable NagError fail) {
        MatrixPrinters.X04CAC.call(fail, order, matrix, diag, m, n, a, pda, title, outfile);
    }

    /**
     * Prints a matrix with a format and labels of the caller's choice: {@index nag_file_print_matrix_real_gen_comp},
     * formerly {@index nag_gen_real_mat_print_comp}.
     *
     * <p>Example: {@code nag/X04cbc.java}.
     *
     * @param order how a is stored
     * @param matrix the part to print; nothing else is read
     * @param diag how to print the diagonal of a triangle; ignored for the whole matrix
     * @param m the number of rows; below 1, only the title is printed
     * @param n the number of columns, likewise
     * @param a the matrix
     * @param pda its stride: at least n if it is row-major, else at least m
     * @param form one e, E, f, g or G conversion of printf, such as {@code %8.2f}, whose width and precision have two
     *     digits at most; {@code *} for all 17 digits; null or blank for the choice of {@link #x04cac x04cac}
     * @param title a line to print first; none if it is blank or null
     * @param labrow the kind of row labels
     * @param rlabs m labels for {@code Nag_CharacterLabels}, which are set flush right; else it may be null
     * @param labcol the kind of column labels
     * @param clabs n labels likewise, which are cut to the width of the format
     * @param ncols the length of a line, from 1 to 132; anything else means 80
     * @param indent the left margin, from 0 to below the length of a line; anything else means 0
     * @param outfile a file to append to, in UTF-8; null or empty for {@link System#out}
     * @param fail out: the error; null to have it thrown. Its own codes: those of {@link #x04cac x04cac};
     *     {@code NE_INVALID_FORMAT} for form; {@code NE_COL_WIDTH} if a line cannot hold one column
     */
    public static void x04cbc(OrderType order, MatrixType matrix, DiagType diag, int m, int n, double[] a, int pda,
            @Nullable String form, @Nullable String title, LabelType labrow, String @Nullable [] rlabs,
            LabelType labcol, String @Nullable [] clabs, int ncols, int indent, @Nullable String outfile,
            @Nullable NagError fail) {
        MatrixPrinters.X04CBC.call(fail, order, matrix, diag, m, n, a, pda, form, title, labrow, rlabs, labcol, clabs,
                ncols, indent, outfile);
    }

    /**
     * Prints a packed triangle as {@link #x04cac x04cac} would: {@index nag_file_print_matrix_real_packed}, formerly
     * {@index nag_pack_real_mat_print}.
     *
     * <p>Example: {@code nag/G02buc.java}.
     *
     * @param order whether it is packed by rows or by columns. That of {@link G02#g02buc g02buc} is upper, by columns
     * @param uplo which triangle it is
     * @param diag how to print the diagonal
     * @param n the number of rows and of columns; below 1, only the title is printed
     * @param a the n (n + 1) / 2 elements
     * @param title a line to print first; none if it is blank or null
     * @param outfile a file to append to, in UTF-8; null or empty for {@link System#out}
     * @param fail out: the error; null to have it thrown. Its own codes: those of {@link #x04cac x04cac} for outfile
     */
    public static void x04ccc(OrderType order, UploType uplo, DiagType diag, int n, double[] a, @Nullable String title,
            @Nullable String outfile, @Nullable NagError fail) {
        MatrixPrinters.X04CCC.call(fail, order, uplo, diag, n, a, title, outfile);
    }

    /**
     * Returns the value in C of a member of any enumeration, or -1 if there is none of that name: {@index
     * nag_enum_name_to_value}.
     *
     * @param enumString the exact name, such as {@code Nag_MeanInclude} or {@code Nag_TRUE}
     */
    public static int x04nac(String enumString) {
        return (Integer) Objects.requireNonNull(Names.X04NAC.find(enumString));
    }

    /**
     * Returns the name of the member that has a value in C, or null if none has: {@index nag_enum_value_to_name}.
     *
     * @param enumValue the value, which no two members share
     */
    public static @Nullable String x04nbc(int enumValue) {
        return (String) Names.X04NBC.find(enumValue);
    }

    /**
     * Returns the value in C of a {@link NagCode}, or -1 if there is none of that name: {@index
     * nag_error_name_to_code}. Only a few are known to be NAG's own; the example shows them.
     *
     * <p>Example: {@code nag/X04ncc.java}.
     *
     * @param errorName the exact name, such as {@code NE_BAD_PARAM}
     */
    public static int x04ncc(String errorName) {
        return (Integer) Objects.requireNonNull(Names.X04NCC.find(errorName));
    }

    /**
     * Returns the name of the {@link NagCode} that has a value in C, or null if none has: {@index
     * nag_code_to_error_name}.
     *
     * @param code the value
     */
    public static @Nullable String x04ndc(int code) {
        return (String) Names.X04NDC.find(code);
    }
}
