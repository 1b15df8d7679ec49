format: 1
device: M52743SP
extends: M52745SP
without: [ΔTr, ΔTf, OBLK, ΔOBLK, VthOSD1, VthOSD2, Ohaj1, Ohaj2, Iccps, SKV]

borrowed:
  - rows: Icc1..ΔVsc3
    note: Our copy lacks this page; conditions and limits are the M52745SP's.

defaults:
  bus: {retrace: 00H, codes: FFH}

bins:
  - {hard: 4, soft: 40, name: Supply, rows: [Icc1, Icc2]}
  - {hard: 5, soft: 50, name: Range, rows: [Vomax, Vimax]}
  - {hard: 5, soft: 51, name: Gain, rows: [Gv..ΔABL2]}
  - {hard: 5, soft: 52, name: Black level, rows: [VB1..ΔVB3]}
  - {hard: 6, soft: 60, name: Speed, rows: [Fc1..Tf]}
  - {hard: 7, soft: 70, name: Clamp, rows: [VthCP..PDCL]}
  - {hard: 7, soft: 71, name: OSD and blanking, rows: [OTr..VthRET]}
  - {hard: 8, soft: 80, name: Sync, rows: [SS-NV..TDS-R]}
  - {hard: 9, soft: 90, name: DAC, rows: [VOH..DNL]}

rows:
  - symbol: VMSC
    limits: {min: 3.2, typ: 3.8, max: 4.4, unit: Vp-p}
    note: An amplitude, as the table's unit has it. The codes are misprinted in hex; all are 200, C8H.

  - {symbol: ABL1, limits: {min: 3.8, typ: 4.6, max: 5.4, unit: Vp-p}}
  - {symbol: ABL2, limits: {min: 2.2, typ: 2.7, max: 3.2, unit: Vp-p}}

  - symbol: Fc1'
    name: Response at 4 V, 150 MHz
    measure: {response: OUT, at: 150 MHz}
    note: ~

  - {symbol: ΔFc1', name: "Response at 4 V, 150 MHz, channel match"}

  - symbol: Fc2
    name: Response at 1 V, 150 MHz
    measure: {response: OUT, at: 150 MHz}
    note: ~

  - {symbol: ΔFc2, name: "Response at 1 V, 150 MHz, channel match"}
  - {symbol: C.T.1, note: ~}

  - symbol: C.T.1'
    name: Crosstalk from R, 150 MHz
    measure: {crosstalk: [GOUT, BOUT], from: ROUT, at: 150 MHz}
    limits: {typ: -15, max: -10, unit: dB}

  - symbol: C.T.2
    name: Crosstalk from G, 50 MHz
    inputs: {GIN: SG3}
    measure: {crosstalk: [ROUT, BOUT], from: GOUT, at: 50 MHz}

  - symbol: C.T.2'
    name: Crosstalk from G, 150 MHz
    inputs: {GIN: SG3}
    measure: {crosstalk: [ROUT, BOUT], from: GOUT, at: 150 MHz}
    limits: {typ: -15, max: -10, unit: dB}

  - symbol: C.T.3
    name: Crosstalk from B, 50 MHz
    inputs: {BIN: SG3}
    measure: {crosstalk: [ROUT, GOUT], from: BOUT, at: 50 MHz}

  - symbol: C.T.3'
    name: Crosstalk from B, 150 MHz
    inputs: {BIN: SG3}
    measure: {crosstalk: [ROUT, GOUT], from: BOUT, at: 150 MHz}
    limits: {typ: -15, max: -10, unit: dB}

  - {symbol: Tr, limits: {typ: 1.7, max: ~, unit: ns}, note: Only typ is printed.}
  - {symbol: Tf, limits: {typ: 3.0, max: ~, unit: ns}, note: Only typ is printed.}
  - {symbol: WCP, printed: "min 0.2, typ 0.5 µs"}

  - symbol: PDCH
    limits: {min: -0.3, typ: 0, max: 0.3, unit: V}
    origin: corrected
    printed: min -3.0, max 0.3 V
    note: A min ten times the max is a misprint for -0.3.

  - symbol: PDCL
    limits: {min: -0.3, typ: 0, max: 0.3, unit: V}
    origin: corrected
    printed: min -3.0, max 0.3 V
    note: A min ten times the max is a misprint for -0.3.

  - symbol: Oaj2
    limits: {min: 2.8, typ: 3.3, max: 3.8, unit: Vp-p}
    note: The code is printed as 0BH and as 8; 08H is used, here and in OTr, OTf, VthOSD and VthRET.

  - symbol: Oaj3
    name: OSD level 3
    after: ΔOaj2
    inputs: {OSDIN: SG6, BLK: SG6}
    bus: {osd: 00H}
    measure: {amplitude: OUT}
    limits: {min: 0, typ: 0.1, max: 0.5, unit: Vp-p}
    note: At OSD level 00H; the printed code repeats Oaj2's.

  - symbol: ΔOaj3
    name: OSD level 3, channel match
    after: Oaj3
    measure: {ratio: Oaj3}
    limits: {min: 0.8, typ: 1.0, max: 1.2}

  - symbol: VthOSD
    name: OSD input threshold
    after: ΔOaj3
    inputs: {OSDIN: SG6, BLK: SG6}
    bus: {osd: 08H}
    measure:
      search: {vary: OSDIN.high, from: 5 V, to: 0 V, resolution: 0.1 V}
      until: {amplitude: OUT, below: 0.3 V}
    limits: {min: 2.2, typ: 2.7, max: 3.2, unit: V}

  - symbol: HBLK1
    name: Retrace blanking level 1
    after: VthBLK
    inputs: {RET: SG7}
    bus: {retrace: 0FH}
    measure: {level: OUT, at: pulse}
    limits: {min: 1.7, typ: 2.0, max: 2.3, unit: V}
    note: The codes of HBLK1 to HBLK3 and VthRET are printed under the OSD level; they belong to the retrace level.

  - symbol: HBLK2
    name: Retrace blanking level 2
    after: HBLK1
    inputs: {RET: SG7}
    bus: {retrace: 06H}
    measure: {level: OUT, at: pulse}
    limits: {min: 0.7, typ: 1.0, max: 1.3, unit: V}

  - symbol: HBLK3
    name: Retrace blanking level 3
    after: HBLK2
    inputs: {RET: SG7}
    bus: {retrace: 00H}
    measure: {level: OUT, at: pulse}
    limits: {min: 0.1, typ: 0.4, max: 0.7, unit: V}

  - {symbol: VthRET, bus: {retrace: 08H}}

  - symbol: SS-NV
    limits: {min: 0.02, unit: Vp-p}
    origin: requirement
    printed: min 0, typ 0.01, max 0.02 Vp-p
    note: The part must ignore this much, so the sync at which it starts to pulse may be no less.

  - {symbol: SS-SV, printed: "min 0.2, typ 0.3 Vp-p"}

  - symbol: VOH
    name: DAC output, high
    inputs: {CP: none}
    bus: {codes: FFH}
    measure: {voltage: DAC}
    limits: {min: 4.5, typ: 5.0, max: 5.5, unit: V}

  - symbol: VOL
    name: DAC output, low
    inputs: {CP: none}
    bus: {codes: 00H}
    measure: {voltage: DAC}
    limits: {min: 0, typ: 0.5, max: 1.0, unit: V}

  - symbol: IAO
    name: DAC output under load
    inputs: {CP: none}
    measure: {voltage: DAC}
    cases:
      source: {inputs: {DAC: 1 mA}, bus: {codes: FFH}, limits: {min: 4.5, max: 5.5, unit: V}}
      sink: {inputs: {DAC: -0.4 mA}, bus: {codes: 00H}, limits: {min: 0, max: 1.0, unit: V}}
    origin: requirement
    printed: -1.0 to 0.4 mA
    note: A range of load. The output must keep to VOH's limits while it sources 1.0 mA, and to VOL's while it sinks 0.4 mA.

  - symbol: DNL
    name: DAC non-linearity
    inputs: {CP: none}
    measure: {dnl: DAC, codes: codes}
    limits: {min: -1.0, max: 1.0, unit: LSB}
