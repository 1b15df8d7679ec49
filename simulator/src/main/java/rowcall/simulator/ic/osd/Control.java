package rowcall.simulator.ic.osd;

/** The fields of the display control registers, from the datasheet's memory map. */
enum Control {
    DIV(0x120, 0, 11),
    DIVS(0x120, 11, 2),
    PTC(0x121, 0, 6),
    PTD(0x121, 6, 8),
    HP(0x122, 0, 10),
    SPACE(0x122, 11, 3),
    VP(0x123, 0, 10),
    DSP(0x124, 0, 12),
    LIN2_TO_9(0x125, 0, 8),
    V1SZ(0x125, 8, 2),
    VSZ1L(0x125, 10, 2),
    VSZ1H(0x125, 12, 2),
    LIN10_TO_17(0x126, 0, 8),
    V18SZ(0x126, 8, 2),
    VSZ2L(0x126, 10, 2),
    VSZ2H(0x126, 12, 2),
    RASTER_COLOUR(0x127, 0, 3),
    HSZ1(0x127, 10, 2),
    HSZ2(0x127, 12, 2),
    BCOL(0x128, 0, 1),
    TRAILING_EDGE(0x128, 1, 1),
    POLV(0x128, 3, 1),
    POLH(0x128, 4, 1),
    BLK(0x128, 5, 2),
    RAMERS(0x128, 8, 1),
    STOP(0x128, 9, 1),
    DSPON(0x128, 10, 1),
    BLINK_DUTY(0x128, 11, 2),
    BLINK_FAST(0x128, 13, 1);

    final int address;
    private final int shift;
    private final int bits;

    Control(int address, int shift, int bits) {
        this.address = address;
        this.shift = shift;
        this.bits = bits;
    }

    int in(int word) {
        return (word >> shift) & ((1 << bits) - 1);
    }
}
