package rowcall.framework.store;

import java.time.Instant;
import rowcall.framework.result.Lot;

/**
 * One line of the list of lots. A part counts by the worst of its latest decisions at each point; one that is neither
 * passed, marginal nor failed has no decision.
 *
 * @param first when the first attempt began; with {@code last}, when the lot was made if it has none
 */
public record LotSummary(
        String id,
        Lot.Kind kind,
        String plan,
        String supplier,
        Instant first,
        Instant last,
        int parts,
        int passed,
        int marginal,
        int failed,
        boolean simulated) {}
