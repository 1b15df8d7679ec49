package rowcall.framework.engine;

import org.junit.platform.engine.DiscoverySelector;

/** Selects one attempt of one part. A launch for each keeps memory flat, however large the lot. */
record PartSelector(PartRun run) implements DiscoverySelector {}
