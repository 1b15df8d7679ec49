package rowcall.framework.result;

import java.util.List;
import java.util.function.Consumer;

/** Everything stored of one lot, as of one moment. Attempts are streamed, so memory does not grow with the lot. */
public interface LotResults {
    Lot lot();

    /** Oldest first. */
    List<Run> runs();

    /**
     * Gives all the attempts of one serial at a time, oldest first, without their curves. Serials come in the order
     * in which they were first tested. It may be called again, and from several threads at once.
     */
    void forEachPart(Consumer<List<Attempt>> action);

    /** One serial's attempts, oldest first, with their curves; none if it was never tested. */
    List<Attempt> part(String serial);
}
