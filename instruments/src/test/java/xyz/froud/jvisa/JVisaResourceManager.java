package xyz.froud.jvisa;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;

/** A stand-in for JVisa's class, with one instrument at GPIB address 7. It is made by reflection, hence the statics. */
public final class JVisaResourceManager {
    public static final List<String> CALLS = new CopyOnWriteArrayList<>();
    public static final AtomicBoolean INSTALLED = new AtomicBoolean(true);

    public JVisaResourceManager() {
        if (!INSTALLED.get()) {
            throw new UnsatisfiedLinkError("Unable to load library 'visa'");
        }
    }

    public JVisaInstrument openInstrument(String resource) throws Exception {
        if (!resource.equals("GPIB0::7::INSTR")) {
            throw new Exception("the resource is not present");
        }
        CALLS.add("open " + resource);
        return new JVisaInstrument();
    }

    public void close() {
        CALLS.add("close manager");
    }
}
