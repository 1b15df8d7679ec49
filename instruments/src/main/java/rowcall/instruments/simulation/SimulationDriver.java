package rowcall.instruments.simulation;

import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import rowcall.instruments.role.Instrument;
import rowcall.instruments.role.Link;
import rowcall.instruments.role.Simulation;
import rowcall.instruments.scpi.Answer;
import rowcall.instruments.scpi.Batch;
import rowcall.instruments.scpi.Dialect;
import rowcall.instruments.scpi.Identity;
import rowcall.instruments.scpi.NamedDriver;
import rowcall.instruments.scpi.ScpiInstrument;

/** The driver {@code rowcall-simulator}. */
public final class SimulationDriver extends NamedDriver {
    public SimulationDriver() {
        super("rowcall-simulator");
    }

    @Override
    protected Instrument make(Link link) {
        return new Handler(link);
    }

    private static final class Handler extends ScpiInstrument implements Simulation {
        Handler(Link link) {
            super(link, Dialect.FULL, "Rowcall's simulator");
        }

        @Override
        protected boolean recognise(Identity identity) {
            return identity.maker().equals("ROWCALL") && identity.model().equals("SIMULATOR");
        }

        @Override
        public double seconds() {
            Batch batch = session.batch();
            Answer time = batch.ask(":SIM:TIME?");
            batch.run();
            return time.number();
        }

        @Override
        public void elapse(double seconds) {
            session.batch().send(":SIM:WAIT " + seconds).run();
        }

        @Override
        public void insert(String serial, String trial) {
            session.batch()
                    .send(":SIM:INS " + quoted(serial) + "," + quoted(trial))
                    .run();
        }

        /** In hexadecimal, any text is safe in a command. */
        private static String quoted(String text) {
            return '"' + HexFormat.of().formatHex(text.getBytes(StandardCharsets.UTF_8)) + '"';
        }
    }
}
