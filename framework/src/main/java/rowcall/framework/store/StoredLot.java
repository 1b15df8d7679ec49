package rowcall.framework.store;

import rowcall.framework.result.Lot;

/** A lot, and the number by which the other tables refer to it. */
record StoredLot(long key, Lot lot) {}
