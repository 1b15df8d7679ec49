package rowcall.instruments.scope;

import rowcall.instruments.scpi.Answer;

/** The reply to {@code :WAV:PRE?}. {@code yOrigin} is in volts on a Keysight and in codes on a Rigol. */
record Preamble(
        int points, int count, double start, double xIncrement, double yIncrement, double yOrigin, double yReference) {
    private static final int MOST_POINTS = 1_000_000;

    static Preamble of(Answer answer, int format) {
        double[] f = answer.numbers(10);
        if (f[0] != format || f[2] < 2 || f[2] > MOST_POINTS || f[4] <= 0) {
            throw answer.wrong("the preamble of a record in format " + format);
        }
        return new Preamble((int) f[2], (int) f[3], f[5] - f[6] * f[4], f[4], f[7], f[8], f[9]);
    }
}
