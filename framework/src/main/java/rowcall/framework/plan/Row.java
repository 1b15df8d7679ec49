package rowcall.framework.plan;

import java.util.List;
import java.util.function.UnaryOperator;
import rowcall.framework.device.Conditions;
import rowcall.framework.device.Setting;
import rowcall.framework.measure.Adjustment;
import rowcall.framework.method.Measurement;
import rowcall.framework.result.RowRecord;
import rowcall.framework.yaml.Position;
import rowcall.limits.Limits;

/** A checked row: what reports say of it, and how to measure it. */
public record Row(RowRecord record, Position position, List<Case> cases) {
    /**
     * One set of conditions under which the row is measured. Most rows have one, with no name.
     *
     * @param firstChannel where its values start among the row's channels
     */
    public record Case(
            String name, Setting setting, List<Adjustment> adjustments, Measurement measurement, int firstChannel) {}

    public String symbol() {
        return record.symbol();
    }

    public Limits limitsOf(Case one) {
        return record.channels().get(one.firstChannel).limits();
    }

    /** What it will ask of the bench, once {@code change} has been made to its conditions. */
    public Survey survey(UnaryOperator<Conditions> change) {
        Survey survey = new Survey();
        for (Case one : cases) {
            Conditions at = change.apply(one.setting.conditions());
            one.adjustments.forEach(adjustment -> adjustment.declare(at, survey));
            one.measurement.declare(at, survey);
            survey.touches().addAll(one.setting.touches());
        }
        return survey;
    }
}
