package rowcall.reports.lot;

import java.util.ArrayList;
import java.util.List;
import rowcall.framework.result.PlanRecord;
import rowcall.framework.result.RowRecord;
import rowcall.limits.Limits;
import rowcall.reports.content.Wording;

/** One channel of one row: a column of the lot's matrix. */
record Measurand(int column, RowRecord row, int channel) {
    static List<Measurand> of(PlanRecord plan) {
        List<Measurand> all = new ArrayList<>();
        for (RowRecord row : plan.rows()) {
            for (int channel = 0; channel < row.channels().size(); channel++) {
                all.add(new Measurand(all.size(), row, channel));
            }
        }
        return all;
    }

    String name() {
        return Wording.name(row, channel);
    }

    String channelName() {
        return row.channels().get(channel).name();
    }

    Limits limits() {
        return row.channels().get(channel).limits();
    }
}
