package rowcall.instruments.i2c;

import rowcall.instruments.role.I2c;
import rowcall.instruments.role.Link;
import rowcall.instruments.scpi.Answer;
import rowcall.instruments.scpi.Batch;
import rowcall.instruments.scpi.Dialect;
import rowcall.instruments.scpi.Identity;
import rowcall.instruments.scpi.ScpiInstrument;

/** The I2C pins of a Red Pitaya, through its SCPI server. */
final class RedPitaya extends ScpiInstrument implements I2c {
    private static final double CLOCK = 400e3;

    /** 9500 and the hardware library's code for a write that failed. The bus itself failing to open has others. */
    private static final String NOT_ACKNOWLEDGED = "9562";

    private int selected = -1;

    RedPitaya(Link link) {
        super(link, Dialect.STEPWISE_CRLF, "a Red Pitaya");
    }

    @Override
    protected boolean recognise(Identity identity) {
        return identity.maker().equals("REDPITAYA");
    }

    @Override
    protected void begin() {
        selected = -1;
    }

    @Override
    public double clock() {
        return CLOCK;
    }

    @Override
    public boolean write(int address, byte[] bytes) {
        require(Transfer.refusal(address, bytes));
        Batch select = session.batch();
        if (address != selected) {
            select.send("I2C:DEV" + address + " \"/dev/i2c-0\"").expect("I2C:DEV?", address, 0);
            select.set("I2C:FMODE", true);
            selected = address;
        }
        select.run();

        Batch batch = session.batch().send("I2C:IOctl:Write:Buffer" + bytes.length + " " + Transfer.decimal(bytes));
        Answer outcome = batch.ask("SYST:ERR?");
        batch.recheck("I2C:DEV?");
        batch.run();
        return switch (outcome.text().replaceFirst("^\\+?(\\d+),.*", "$1,")) {
            case "0," -> true;
            case NOT_ACKNOWLEDGED + "," -> false;
            default -> throw outcome.wrong("the outcome of a write");
        };
    }
}
