package rowcall.framework.result;

/** Where a tested part goes: the {@code hard} bin is its tray, the {@code soft} bin the reason. */
public record Bin(int hard, int soft, String name) {
    public static final Bin PASS = new Bin(1, 1, "Pass");
    public static final Bin MARGINAL = new Bin(2, 2, "Marginal");
    /** For a failure in a row that the plan gives no bin. */
    public static final Bin FAIL = new Bin(3, 3, "Fail");
    /** No decision was reached, so the part must be tested again. */
    public static final Bin RETEST = new Bin(0, 0, "Retest");
}
