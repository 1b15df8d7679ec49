package rowcall.simulator.circuit;

import java.util.List;

/** A circuit that can describe itself to a station file. */
public interface Board extends Circuit {
    /**
     * The instruments that it has cables for, out of {@code scope}, {@code gen1}…, {@code rf}, {@code psu1}…,
     * {@code meter}, {@code switch}, {@code i2c} and {@code chamber}.
     */
    List<String> instruments();

    /** A station file's wiring sections. A relay's channel is {@code slot * perSlot + number}. */
    String wiring(int perSlot);
}
