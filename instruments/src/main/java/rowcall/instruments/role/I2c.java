package rowcall.instruments.role;

/** An I2C controller that writes. */
public interface I2c extends Instrument {
    /** The bus clock in Hz. */
    double clock();

    /** One transfer to a 7-bit address. False if the part did not acknowledge, which is no fault of the bench. */
    boolean write(int address, byte[] bytes);
}
