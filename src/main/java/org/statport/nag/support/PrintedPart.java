package org.statport.nag.support;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.statport.nag.DiagType;
import org.statport.nag.MatrixType;

/** The cells of a matrix that are printed. No other element is read. */
record PrintedPart(int rows, int columns, MatrixType part, DiagType diagonal, Elements elements) {
    @FunctionalInterface
    interface Elements {
        double get(int row, int column);
    }

    boolean has(int row, int column) {
        if (part == MatrixType.Nag_GeneralMatrix) {
            return true;
        }
        return row == column ? diagonal != DiagType.Nag_NonRefDiag
                : (row > column) == (part == MatrixType.Nag_LowerMatrix);
    }

    double get(int row, int column) {
        boolean unit = row == column && part != MatrixType.Nag_GeneralMatrix && diagonal == DiagType.Nag_UnitDiag;
        return unit ? 1 : elements.get(row, column);
    }

    DoubleStream values() {
        return IntStream.range(0, rows)
                .boxed()
                .flatMapToDouble(i -> IntStream.range(0, columns).filter(j -> has(i, j)).mapToDouble(j -> get(i, j)));
    }
}
