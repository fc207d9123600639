import static org.statport.imsl.Imsls.*;
import static org.statport.imsl.Tag.*;
import static org.statport.port.Stdio.printf;

import org.statport.Ref;

public class Ported {
    public static void main(String[] args) {
        float[] rain = {1, 2, 3, 4, 5, 6}, crop = {2, 3, 5, 4, 7, 8};
        float[] anova = new float[15];
        Ref<float[]> residuals = new Ref<>();

        float[] b = regression(6, 1, rain, crop, IMSLS_ANOVA_TABLE_USER, anova, IMSLS_RESIDUAL, residuals, 0);
        printf("crop = %.4f + %.4f rain, p = %.3g\n", b[0], b[1], anova[9]);
        writeMatrix("Residuals", 1, 6, residuals.get(), 0);
    }
}
