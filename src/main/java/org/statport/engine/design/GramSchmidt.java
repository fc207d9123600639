package org.statport.engine.design;

import java.util.List;
import org.statport.engine.factor.Matrices;
import org.statport.engine.factor.Triangles;

/** Orthogonalisation against a basis that grows a vector at a time. */
public final class GramSchmidt {
    private GramSchmidt() {}

    /**
     * Takes from a vector its components along an orthonormal basis, and returns them. The second pass removes what the
     * rounding of the first has left.
     */
    public static double[] orthogonalise(double[] vector, List<double[]> basis) {
        double[] components = new double[basis.size()];
        for (int pass = 0; pass < 2; pass++) {
            for (int k = 0; k < components.length; k++) {
                double component = Triangles.dot(basis.get(k), vector);
                Matrices.addMultiple(-component, basis.get(k), vector);
                components[k] += component;
            }
        }
        return components;
    }
}
