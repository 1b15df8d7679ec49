format: 1
device: M61311SP
extends: M52745SP
without: [VMSC, ΔVMSC, Fc1..C.T.3', PDCH, PDCL, Oaj1..ΔOaj2, VthOSD1, VthOSD2, Ohaj1..VthRET, Iccps, SKV]

defaults:
  bus: {retrace: 00H, sharpness: 08H, codes: FFH}

setups:
  sine-4V: # These inputs clamp at 3.5 V, a volt above the siblings'.
    inputs: {RGB: SG3, CP: 5 V, BIAS: 3.85 V}
    adjust:
      - {vary: main, until: {amplitude: OUT, is: 4 V}}
      - {vary: BRIGHT, from: 0 V, to: 5 V, until: {level: OUT, at: bottom, is: 2 V}}
  pulse-4V: # The table fixes the contrast that the siblings adjust.
    inputs: {RGB: SG1}
    set: {SG1.edge: 3 ns}
    bus: {main: C8H}
  sync:
    inputs: {SOG: SG4}

bins:
  - {hard: 4, soft: 40, name: Supply, rows: [Icc1..Icc3]}
  - {hard: 5, soft: 50, name: Range, rows: [Vomax, Vimax]}
  - {hard: 5, soft: 51, name: Gain, rows: [Gv..ΔABL3]}
  - {hard: 5, soft: 52, name: Black level, rows: [VB1..ΔVB3]}
  - {hard: 6, soft: 60, name: Speed, rows: [Tr..ΔTf, BW]}
  - {hard: 7, soft: 70, name: Clamp, rows: [VthCP, WCP]}
  - {hard: 7, soft: 71, name: OSD and blanking, rows: [OTr..Vth-HBLK]}
  - {hard: 8, soft: 80, name: Sync, rows: [SS-NV..TDS-R]}
  - {hard: 8, soft: 81, name: Detector, rows: [VD-NV..TDV-R]}
  - {hard: 9, soft: 90, name: DAC, rows: [VDH..DNL]}

rows:
  - symbol: Icc1
    name: Power-save current, 5 V
    supplies: {VCC12: off}
    inputs: {CP: SG5}
    bus: {codes: 00H}
    measure: {current: VCC5}
    limits: {typ: 6, max: 10, unit: mA}

  - symbol: Icc2
    name: Circuit current, 12 V
    supplies: ~
    bus: {codes: 00H}
    measure: {current: VCC12}
    limits: {typ: 105, max: 130, unit: mA}

  - symbol: Icc3
    name: Circuit current, 5 V
    after: Icc2
    bus: {codes: 00H}
    measure: {current: VCC5}
    limits: {typ: 4, max: 8, unit: mA}

  - symbol: Vomax
    supplies: {BRIGHT: 0.5 V}
    inputs: {RGB: SG1}
    set: {SG1.high: 1.4 V}
    measure: {level: OUT, at: pulse}
    limits: {min: 7.5, typ: 9, unit: V}

  - symbol: Vimax
    bus: {main: 46H}
    limits: {min: 1.4, unit: Vp-p}
    note: Driven with a staircase of SG1's height, since a flat pulse cannot show where distortion starts.

  - {symbol: Gv, limits: {min: 16, typ: 17.5, max: 19, unit: dB}}

  - symbol: Vc1
    measure: {amplitude: OUT}
    limits: {min: 3.3, typ: 4, max: 4.7, unit: Vp-p}

  - symbol: Vc2
    bus: {main: 80H}
    measure: {amplitude: OUT}
    limits: {min: 2.3, typ: 2.8, max: 3.3, unit: Vp-p}

  - symbol: Vc3
    bus: {main: 10H}
    limits: {min: 0.25, typ: 0.55, max: 0.85, unit: Vp-p}

  - symbol: ΔVc3
    measure: {difference: Vc3}
    limits: {min: -0.2, typ: 0, max: 0.2, unit: Vp-p}

  - symbol: Vsc1
    measure: {amplitude: OUT}
    limits: {min: 3.3, typ: 4, max: 4.7, unit: Vp-p}

  - symbol: Vsc2
    bus: ~
    measure: ~
    cases:
      R: {bus: {subR: 80H}, measure: {amplitude: ROUT}}
      G: {bus: {subG: 80H}, measure: {amplitude: GOUT}}
      B: {bus: {subB: 80H}, measure: {amplitude: BOUT}}
    limits: {min: 2.3, typ: 2.8, max: 3.3, unit: Vp-p}
    note: One channel is turned down at a time, so that outputs which are swapped fail. No other row would show that.

  - symbol: Vsc3
    bus: {sub: 10H}
    limits: {min: 0.2, typ: 0.5, max: 0.8, unit: Vp-p}

  - symbol: ΔVsc3
    measure: {difference: Vsc3}
    limits: {min: -0.2, typ: 0, max: 0.2, unit: Vp-p}

  - {symbol: ABL1, limits: {min: 3.4, typ: 4.2, max: 5.0, unit: Vp-p}}

  - symbol: ABL3
    name: ABL control 3
    after: ΔABL2
    supplies: {ABL: 0 V}
    inputs: {RGB: SG1}
    measure: {amplitude: OUT}
    limits: {min: -0.3, typ: 0, max: 0.3, unit: Vp-p}

  - symbol: ΔABL3
    name: ABL control 3, channel match
    after: ABL3
    measure: {difference: ABL3}
    limits: {min: -0.2, typ: 0, max: 0.2, unit: Vp-p}

  - {symbol: VB1, limits: {min: 3.4, typ: 3.8, max: 4.2, unit: V}}
  - {symbol: VB2, limits: {min: 1.6, typ: 1.9, max: 2.2, unit: V}}

  - symbol: VB3
    supplies: {BRIGHT: 0.5 V}
    limits: {min: 0.3, typ: 0.5, max: 0.7, unit: V}

  - {symbol: Tr, limits: {typ: 2.2, max: 3.0, unit: ns}}
  - {symbol: Tf, limits: {typ: 2.2, max: 3.0, unit: ns}}

  - symbol: VthCP
    inputs: ~
    limits: {min: 0.7, typ: 1.5, max: 2.3, unit: V}

  - {symbol: WCP, inputs: ~}

  - symbol: OTr
    inputs: {OSDIN: SG6, BLK: SG6}
    bus: {osd: 6FH}
    limits: {typ: 2, max: 5, unit: ns}

  - symbol: OTf
    inputs: {OSDIN: SG6, BLK: SG6}
    bus: {osd: 6FH}
    limits: {typ: 4, max: 7, unit: ns}

  - symbol: Oadj1
    name: OSD level 1
    after: OTf
    inputs: {OSDIN: SG6, BLK: SG6}
    bus: {osd: 7FH}
    measure: {amplitude: OUT}
    limits: {min: 3.3, typ: 4.0, max: 4.9, unit: Vp-p}

  - symbol: ΔOadj1
    name: OSD level 1, channel match
    after: Oadj1
    measure: {ratio: Oadj1}
    limits: {min: 0.8, typ: 1.0, max: 1.2}

  - symbol: Oadj2
    name: OSD level 2
    after: ΔOadj1
    inputs: {OSDIN: SG6, BLK: SG6}
    bus: {osd: 40H}
    measure: {amplitude: OUT}
    limits: {min: 1.2, typ: 1.8, max: 2.4, unit: Vp-p}

  - symbol: ΔOadj2
    name: OSD level 2, channel match
    after: Oadj2
    measure: {ratio: Oadj2}
    limits: {min: 0.8, typ: 1.0, max: 1.2}

  - symbol: Oadj3
    name: OSD level 3
    after: ΔOadj2
    inputs: {OSDIN: SG6, BLK: SG6}
    bus: {osd: 00H}
    measure: {amplitude: OUT}
    limits: {min: -0.5, typ: -0.1, max: 0.3, unit: Vp-p}

  - symbol: ΔOadj3
    name: OSD level 3, channel match
    after: Oadj3
    measure: {difference: Oadj3}
    limits: {min: -0.2, typ: 0, max: 0.2, unit: Vp-p}

  - symbol: VthOSD
    name: OSD input threshold
    after: ΔOadj3
    inputs: {OSDIN: SG6, BLK: SG6}
    bus: {osd: 7FH}
    measure:
      search: {vary: OSDIN.high, from: 5 V, to: 0 V, resolution: 0.1 V}
      until: {amplitude: OUT, below: 0.3 V}
    limits: {min: 1.7, typ: 2.5, max: 3.3, unit: V}
    note: At OSD level 7FH, since the printed level of 0 gives no output to watch.

  - symbol: OBLK
    measure: {subtract: [{level: OUT}, {level: OUT, at: pulse}]}
    limits: {min: -0.5, typ: -0.1, max: 0.3, unit: V}
    origin: corrected
    printed: typ -1.0 V
    note: The printed typ lies outside the limits; it is -0.1. The reading is black less the blanked level, as this part's method has it.

  - {symbol: ΔOBLK, limits: {min: -0.2, typ: 0, max: 0.2, unit: V}}
  - {symbol: VthBLK, limits: {min: 1.7, typ: 2.5, max: 3.3, unit: V}}

  - symbol: HBLK1
    name: Retrace blanking level 1
    after: VthBLK
    inputs: {RET: SG7}
    bus: {retrace: 0FH}
    measure: {level: OUT, at: pulse}
    limits: {min: 1.6, typ: 1.9, max: 2.2, unit: V}

  - symbol: HBLK2
    name: Retrace blanking level 2
    after: HBLK1
    inputs: {RET: SG7}
    bus: {retrace: 08H}
    measure: {level: OUT, at: pulse}
    limits: {min: 1.0, typ: 1.3, max: 1.6, unit: V}

  - symbol: HBLK3
    name: Retrace blanking level 3
    after: HBLK2
    inputs: {RET: SG7}
    bus: {retrace: 00H}
    measure: {level: OUT, at: pulse}
    limits: {min: 0.3, typ: 0.6, max: 0.9, unit: V}

  - symbol: Vth-HBLK
    name: Retrace blanking threshold
    after: HBLK3
    inputs: {RET: SG7}
    measure:
      search: {vary: RET.high, from: 5 V, to: 0 V, resolution: 0.1 V}
      until: {amplitude: OUT, above: -0.2 V}
    limits: {min: 0.7, typ: 1.5, max: 2.3, unit: V}

  - symbol: SS-NV
    limits: {min: 0.02, unit: Vp-p}
    origin: requirement
    printed: max 0.02 Vp-p
    note: The part must ignore this much, so the sync at which it starts to pulse may be no less.

  - {symbol: VSL, limits: {min: 0, typ: 0.4, max: 0.7, unit: V}}
  - {symbol: TDS-F, limits: {min: 10, typ: 30, max: 65, unit: ns}}
  - {symbol: TDS-R, limits: {min: 10, typ: 30, max: 65, unit: ns}}

  - symbol: VD-NV
    name: Detector input, largest noise
    inputs: {RGB: SG1}
    measure:
      search: {vary: SG1.high, from: 10 mV, to: 0.3 V, resolution: 2.5 mV}
      until: {swing: VDET, above: 1 V}
    limits: {min: 0.05, unit: Vp-p}
    origin: requirement
    printed: max 0.05 Vp-p
    note: The part must ignore this much, so the video at which it starts to pulse may be no less.

  - symbol: VD-SV
    name: Detector input, smallest signal
    inputs: {RGB: SG1}
    measure:
      search: {vary: SG1.high, from: 0.3 V, to: 10 mV, resolution: 10 mV}
      until: {amplitude: VDET, below: 2 V}
    limits: {max: 0.2, unit: Vp-p}
    origin: requirement
    printed: min 0.2 Vp-p
    note: The part must work with this much, so the video at which it stops may be no more.

  - symbol: VVDH
    name: Detector output, high level
    inputs: {RGB: SG1}
    measure: {level: VDET, at: pulse}
    limits: {min: 3.8, typ: 4.2, max: 5.0, unit: V}

  - symbol: VVDL
    name: Detector output, low level
    inputs: {RGB: SG1}
    measure: {level: VDET}
    limits: {min: 0, typ: 0.7, max: 1.1, unit: V}

  - symbol: TDV-F
    name: Detector delay, falling
    inputs: {RGB: SG1}
    measure: {delay: VDET, at: end, edge: falling}
    limits: {min: 10, typ: 23, max: 50, unit: ns}

  - symbol: TDV-R
    name: Detector delay, rising
    inputs: {RGB: SG1}
    measure: {delay: VDET, at: start, edge: rising}
    limits: {min: 1, typ: 13, max: 40, unit: ns}

  - symbol: VDH
    name: DAC output, high
    bus: {codes: FFH}
    measure: {voltage: DAC}
    limits: {min: 4.7, typ: 5.2, max: 5.7, unit: V}

  - symbol: VDL
    name: DAC output, low
    bus: {codes: 00H}
    measure: {voltage: DAC}
    limits: {min: 0, typ: 0, max: 0.5, unit: V}

  - symbol: IA+1
    name: DAC input current 1
    inputs: {DAC: 2 V through 1 kΩ}
    bus: {codes: 00H}
    measure: {current: DAC}
    limits: {min: 0.18, unit: mA}

  - symbol: IA+2
    name: DAC input current 2
    inputs: {DAC: 0.5 V through 1 kΩ}
    bus: {codes: 00H}
    measure: {current: DAC}
    limits: {min: 0.18, unit: mA}

  - symbol: IA-
    name: DAC output current
    inputs: {DAC: 4.2 V through 1 kΩ}
    bus: {codes: FFH}
    measure: {current: DAC, direction: out}
    limits: {max: 0.4, unit: mA}

  - symbol: DNL
    name: DAC non-linearity
    measure: {dnl: DAC, codes: codes}
    limits: {min: -1.0, max: 1.0, unit: LSB}

  - symbol: BW
    name: Bandwidth at 4 V
    setup: sine-4V
    measure:
      search: {vary: SG3.frequency, from: 1 MHz, to: 350 MHz, resolution: 2 MHz}
      until: {amplitude: OUT, below: 70.8 %}
    limits: {typ: 200, unit: MHz}
    note: Not in the table. The feature list gives 200 MHz for the M61311SP and 150 MHz for the M61316SP, and nothing else tells them apart.
