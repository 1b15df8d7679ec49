package rowcall.simulator.serve;

/** How served instruments are reached. */
public enum Protocol {
    SOCKET,
    VXI11,
    HISLIP
}
