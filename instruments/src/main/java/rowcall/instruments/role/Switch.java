package rowcall.instruments.role;

import java.util.Optional;
import java.util.Set;

/** A relay unit. Relays are numbered as the instrument numbers its channels. */
public interface Switch extends Instrument {
    /** Why this model has no such relay, if it has none. */
    Optional<String> refusal(int relay);

    /** Opens these relays and returns when they have settled. The engine calls it before {@link #make}. */
    void release(Set<Integer> relays);

    /** Closes these relays and returns when they have settled. */
    void make(Set<Integer> relays);
}
