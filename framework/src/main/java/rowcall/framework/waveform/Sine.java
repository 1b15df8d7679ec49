package rowcall.framework.waveform;

import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularMatrixException;
import rowcall.instruments.role.InstrumentException;
import rowcall.instruments.role.Trace;

/** The sine of a known frequency that fits a trace best (the three-parameter fit of IEEE 1057). */
public record Sine(double peakToPeak, double offset) {
    public static Sine fit(Trace trace, double frequency) {
        double turn = 2 * Math.PI * frequency * trace.step();
        double turnCos = Math.cos(turn);
        double turnSin = Math.sin(turn);
        double cos = 1;
        double sin = 0;
        double[][] normal = new double[3][3];
        double[] projected = new double[3];
        for (int i = 0; i < trace.size(); i++) {
            double volts = trace.volts(i);
            normal[0][0] += cos * cos;
            normal[0][1] += cos * sin;
            normal[0][2] += cos;
            normal[1][1] += sin * sin;
            normal[1][2] += sin;
            projected[0] += cos * volts;
            projected[1] += sin * volts;
            projected[2] += volts;
            // Rotating the phasor spares two transcendental calls a sample.
            double next = cos * turnCos - sin * turnSin;
            sin = sin * turnCos + cos * turnSin;
            cos = next;
        }
        normal[1][0] = normal[0][1];
        normal[2][0] = normal[0][2];
        normal[2][1] = normal[1][2];
        normal[2][2] = trace.size();
        try {
            RealVector fit = new LUDecomposition(new Array2DRowRealMatrix(normal, false), 1e-3)
                    .getSolver()
                    .solve(new ArrayRealVector(projected, false));
            return new Sine(2 * Math.hypot(fit.getEntry(0), fit.getEntry(1)), fit.getEntry(2));
        } catch (SingularMatrixException aliased) {
            throw new InstrumentException("the scope's sample rate is too low for this sine", aliased);
        }
    }
}
