package rowcall.simulator.serve;

import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** Tells clients where VXI-11 is served (RFC 1833, version 2). Nothing can be registered with it. */
record Portmapper(int corePort) implements RpcService.Program {
    static final int PORT = 111;

    private static final int GET_PORT = 3;
    private static final int TCP = 6;

    @Override
    public int number() {
        return 100_000;
    }

    @Override
    public int version() {
        return 2;
    }

    @Override
    public byte @Nullable [] call(int procedure, ByteBuffer arguments) {
        if (procedure != GET_PORT) {
            return null;
        }
        boolean core = arguments.getInt() == Vxi11Core.PROGRAM && arguments.getInt() == 1 && arguments.getInt() == TCP;
        return RpcService.words(core ? corePort : 0);
    }
}
