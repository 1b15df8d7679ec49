package rowcall.framework.result;

import java.util.List;
import java.util.Map;

/**
 * A plan as it was when a lot began, with the limits that judge the lot.
 *
 * @param checksum SHA-256 in hex over the plan's and device's files
 * @param defaults the conditions that hold unless a row says otherwise, for people to read
 * @param files the text of each plan and device file, by name
 * @param limitsFile the name of the lab's own limits file; empty when there is none
 */
public record PlanRecord(
        String name,
        String device,
        String title,
        String checksum,
        String defaults,
        List<RowRecord> rows,
        Map<String, String> files,
        String limitsFile) {}
