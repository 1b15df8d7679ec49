package rowcall.simulator.ic.preamp;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import rowcall.simulator.ic.preamp.Registers.Field;

/** The seven part numbers. Curves pass through their datasheets' typical values. */
public final class Preamps {
    private static final Power.Spec TWELVE_VOLTS = new Power.Spec("VCC12", 12, 9.95, 0.110, 0.018, 0.022);
    private static final Curve BRIGHTNESS = new Curve(0, -0.05, 1, 0.9, 2, 1.8, 4, 3.7, 5, 4.65);
    private static final VideoPath.Range RANGE = new VideoPath.Range(2.5, 1.8, 0.4, 8.4);
    private static final Slicer.Spec SEPARATOR = new Slicer.Spec(0.1, 4.86, 0.3, 60e-9, 60e-9);
    private static final OsdMixer.Spec OSD_TO_BLACK =
            new OsdMixer.Spec(new Curve(0, 0.15, 8, 3.3, 15, 5.4), -0.1, 3e-9, 3e-9);
    private static final Curve RETRACE = new Curve(0, 0.4, 6, 1.0, 15, 2.0);

    private Preamps() {}

    public static Map<String, PreampModel> byPartNumber() {
        PreampModel m52743 = m52743();
        return Map.of(
                "M52745SP", m52745(List.of(new Field("external", 0x05, 0, 1, 0))),
                "M52746SP", m52745(List.of()),
                "M52743SP", m52743,
                "M52744SP", m52743,
                "M61311SP", m61311(200e6),
                "M61316SP", m61311(150e6),
                "M52780SP", m52780());
    }

    private static PreampModel m52745(List<Field> clampSwitch) {
        List<Field> fields = contrastAndDacs(0x40, 0x80, 0, 0);
        fields.add(new Field("osd", 0x04, 0, 4, 8));
        fields.addAll(clampSwitch);
        return new PreampModel(
                TWELVE_VOLTS,
                new Registers.Spec(100e3, false, fields),
                new VideoPath.Spec(
                        contrast(new Curve(0, 0, 2, 0.364, 4, 0.89, 5, 1)),
                        BRIGHTNESS,
                        RANGE,
                        new Response.Spec(200e6, 310e6, -20, 2.8e-9, 2.8e-9),
                        new OsdMixer.Spec(new Curve(0, 0.3, 8, 3.9, 15, 5.4), -0.1, 3e-9, 3e-9),
                        new Curve(0, 0.4)),
                Optional.of(new OsdInputs.Spec(3.5, OptionalDouble.of(2.0), 2.7)),
                SEPARATOR,
                Optional.empty(),
                Dac.Spec.NONE);
    }

    private static PreampModel m52743() {
        List<Field> fields = contrastAndDacs(0x40, 0x80, 0x06, 4);
        fields.add(new Field("osd", 0x04, 0, 4, 8));
        fields.add(new Field("retrace", 0x05, 0, 4, 8));
        fields.add(new Field("external", 0x0B, 0, 1, 0));
        return new PreampModel(
                TWELVE_VOLTS,
                new Registers.Spec(100e3, false, fields),
                new VideoPath.Spec(
                        contrast(new Curve(0, 0, 2, 0.49, 4, 0.836, 5, 1)),
                        BRIGHTNESS,
                        RANGE,
                        new Response.Spec(150e6, 235e6, -15, 1.7e-9, 3e-9),
                        OSD_TO_BLACK,
                        RETRACE),
                Optional.of(new OsdInputs.Spec(2.7, OptionalDouble.empty(), 2.7)),
                SEPARATOR,
                Optional.empty(),
                strongDacs(4));
    }

    private static PreampModel m61311(double bandwidth) {
        List<Field> fields = contrastAndDacs(1, 1, 0x07, 4);
        fields.add(new Field("osd", 0x04, 0, 7, 1));
        fields.add(new Field("retrace", 0x05, 0, 4, 1));
        fields.add(new Field("sharpness", 0x06, 0, 4, 1));
        fields.add(new Field("sync-off", 0x06, 4, 1, 0));
        fields.add(new Field("detector-off", 0x06, 5, 1, 0));
        fields.add(new Field("test", 0x06, 6, 2, 0));
        return new PreampModel(
                new Power.Spec("VCC12", 12, 9, 0.105, 0.004, 0.006),
                new Registers.Spec(400e3, true, fields),
                new VideoPath.Spec(
                        new Contrast.Spec(
                                7.5,
                                new Curve(0, 0.04, 0x10, 0.105, 0x80, 0.533, 0xC8, 0.762, 0xFF, 1),
                                new Curve(0, 0.03, 0x10, 0.095, 0x80, 0.533, 0xC8, 0.762, 0xFF, 1),
                                new Curve(0, 0, 2, 0.381, 4, 0.8, 5, 1)),
                        new Curve(0, 0.03, 0.5, 0.5, 2, 1.9, 4, 3.8, 5, 4.75),
                        new VideoPath.Range(3.5, 1.7, 0.15, 9),
                        new Response.Spec(bandwidth, bandwidth, -20, 2.2e-9, 2.2e-9),
                        new OsdMixer.Spec(new Curve(0, -0.1, 0x40, 1.8, 0x7F, 4.0), 0.1, 2e-9, 4e-9),
                        new Curve(0, 0.6, 8, 1.3, 15, 1.9)),
                Optional.of(new OsdInputs.Spec(2.5, OptionalDouble.empty(), 2.5)),
                new Slicer.Spec(0.1, 4.86, 0.4, 30e-9, 30e-9),
                Optional.of(new Slicer.Spec(0.12, 4.2, 0.7, 13e-9, 23e-9)),
                new Dac.Spec(4, 0.1, 5.2, 0.3e-3, 0.6e-3));
    }

    private static PreampModel m52780() {
        List<Field> fields = contrastAndDacs(0x40, 0x80, 0x07, 5);
        fields.add(new Field("brightness", 0x04, 0, 8, 0x80));
        fields.add(new Field("osd", 0x05, 0, 4, 8));
        fields.add(new Field("retrace", 0x06, 0, 4, 8));
        return new PreampModel(
                new Power.Spec("VCC9", 9, 6.5, 0.105, 0.018, 0.018),
                new Registers.Spec(100e3, false, fields),
                new VideoPath.Spec(
                        new Contrast.Spec(
                                6.43,
                                new Curve(0, 0, 0xFF, 1),
                                new Curve(0, 0.18, 0xFF, 1),
                                new Curve(0, 0, 2, 0.444, 4, 0.889, 5, 1)),
                        new Curve(0, 0, 0x1F, 0.9, 0x3F, 1.8, 0x7F, 3.7, 0xFF, 7.5),
                        new VideoPath.Range(2.5, 1.8, 0.4, 8.2),
                        new Response.Spec(150e6, 235e6, -15, 1.7e-9, 3e-9),
                        OSD_TO_BLACK,
                        RETRACE),
                Optional.empty(),
                SEPARATOR,
                Optional.empty(),
                strongDacs(5));
    }

    /** 17.9 dB: the typical 17.7 dB lies too near the lower limit for a process with a spread. */
    private static Contrast.Spec contrast(Curve abl) {
        return new Contrast.Spec(
                7.85,
                new Curve(0, 0, 0x14, 0.0545, 0x64, 0.427, 0xC8, 0.851, 0xFF, 1),
                new Curve(0, 0, 0x14, 0.04, 0x64, 0.452, 0xC8, 0.851, 0xFF, 1),
                abl);
    }

    private static Dac.Spec strongDacs(int count) {
        return new Dac.Spec(count, 0.5, 5, 2e-3, 1e-3);
    }

    private static List<Field> contrastAndDacs(int mainPreset, int preset, int firstDac, int dacs) {
        List<Field> fields = new ArrayList<>(List.of(new Field("main", 0x00, 0, 8, mainPreset)));
        Colour.ALL.forEach(colour -> fields.add(new Field(colour.subContrast, 0x01 + colour.index, 0, 8, preset)));
        for (int n = 1; n <= dacs; n++) {
            fields.add(new Field("dac" + n, firstDac + n - 1, 0, 8, preset));
        }
        return fields;
    }
}
