format: 1
device: device.yaml

defaults:
  supplies: {VCC12: 12 V, VCC5: 5 V, BRIGHT: 2 V, ABL: 5 V}
  inputs: {CP: SG5}
  bus: {main: FFH, sub: FFH, osd: 00H}

setups:
  # With the clamp held on, BIAS puts the bottom of a 0.7 V sine at 2.5 V on the input pins.
  unclamped:
    inputs: {CP: 5 V, BIAS: 2.85 V}
  sine-4V:
    inputs: {RGB: SG3, CP: 5 V, BIAS: 2.85 V}
    adjust:
      - {vary: main, until: {amplitude: OUT, is: 4 V}}
      - {vary: BRIGHT, from: 0 V, to: 5 V, until: {level: OUT, at: bottom, is: 2 V}}
  sine-1V:
    inputs: {RGB: SG3, CP: 5 V, BIAS: 2.85 V}
    adjust:
      - {vary: main, until: {amplitude: OUT, is: 1 V}}
      - {vary: BRIGHT, from: 0 V, to: 5 V, until: {level: OUT, at: bottom, is: 2 V}}
  pulse-4V:
    inputs: {RGB: SG1}
    set: {SG1.edge: 3 ns}
    adjust:
      - {vary: main, until: {amplitude: OUT, is: 4 V}}
      - {vary: BRIGHT, from: 0 V, to: 5 V, until: {level: OUT, is: 2 V}}
  sync:
    inputs: {SOG: SG4, CP: none}

bins:
  - {hard: 4, soft: 40, name: Supply, rows: [Icc1, Icc2, Iccps, SKV]}
  - {hard: 5, soft: 50, name: Range, rows: [Vomax, Vimax]}
  - {hard: 5, soft: 51, name: Gain, rows: [Gv..ΔABL2]}
  - {hard: 5, soft: 52, name: Black level, rows: [VB1..ΔVB3]}
  - {hard: 6, soft: 60, name: Speed, rows: [Fc1..ΔTf]}
  - {hard: 7, soft: 70, name: Clamp, rows: [VthCP..PDCL]}
  - {hard: 7, soft: 71, name: OSD and blanking, rows: [OTr..VthRET]}
  - {hard: 8, soft: 80, name: Sync, rows: [SS-NV..TDS-R]}

rows:
  - symbol: Icc1
    name: Circuit current, 12 V
    supplies: {BRIGHT: 4 V}
    measure: {current: VCC12}
    limits: {typ: 110, max: 130, unit: mA}

  - symbol: Icc2
    name: Circuit current, 5 V
    supplies: {BRIGHT: 4 V}
    measure: {current: VCC5}
    limits: {typ: 18, max: 25, unit: mA}

  - symbol: Vomax
    name: Output dynamic range
    inputs: {RGB: SG2}
    measure:
      subtract:
        - search: {vary: BRIGHT, from: 0 V, to: 5 V, resolution: 0.7 V}
          until: {distortion: OUT, at: top, above: 5 %}
          read: {level: OUT, at: top}
        - search: {vary: BRIGHT, from: 4 V, to: 0 V, resolution: 0.7 V}
          until: {distortion: OUT, at: bottom, above: 5 %}
          read: {level: OUT, at: bottom}
    limits: {min: 6.0, typ: 8.0, unit: Vp-p}

  - symbol: Vimax
    name: Maximum input
    inputs: {RGB: SG2}
    bus: {main: 64H}
    measure:
      search: {vary: SG2.high, from: 0.7 V, to: 3 V, resolution: 50 mV}
      until: {distortion: OUT, above: 5 %}
    limits: {min: 1.6, unit: Vp-p}

  - symbol: Gv
    name: Maximum gain
    inputs: {RGB: SG1}
    measure: {gain: OUT}
    limits: {min: 17.1, typ: 17.7, max: 19.4, unit: dB}

  - symbol: ΔGv
    name: Maximum gain, channel match
    measure: {ratio: Gv}
    limits: {min: 0.8, typ: 1.0, max: 1.2}

  - symbol: Vc1
    name: Main contrast 1
    inputs: {RGB: SG1}
    bus: {main: C8H}
    measure: {gain: OUT}
    limits: {min: 15.0, typ: 16.5, max: 18.0, unit: dB}

  - symbol: ΔVc1
    name: Main contrast 1, channel match
    measure: {ratio: Vc1}
    limits: {min: 0.8, typ: 1.0, max: 1.2}

  - symbol: Vc2
    name: Main contrast 2
    inputs: {RGB: SG1}
    bus: {main: 64H}
    measure: {gain: OUT}
    limits: {min: 9.0, typ: 10.5, max: 12.0, unit: dB}

  - symbol: ΔVc2
    name: Main contrast 2, channel match
    measure: {ratio: Vc2}
    limits: {min: 0.8, typ: 1.0, max: 1.2}

  - symbol: Vc3
    name: Main contrast 3
    inputs: {RGB: SG1}
    bus: {main: 14H}
    measure: {amplitude: OUT}
    limits: {min: 0.1, typ: 0.3, max: 0.5, unit: Vp-p}

  - symbol: ΔVc3
    name: Main contrast 3, channel match
    measure: {ratio: Vc3}
    limits: {min: 0.8, typ: 1.0, max: 1.2}

  - symbol: Vsc1
    name: Sub contrast 1
    inputs: {RGB: SG1}
    bus: {sub: C8H}
    measure: {gain: OUT}
    limits: {min: 15.5, typ: 16.5, max: 18.0, unit: dB}

  - symbol: ΔVsc1
    name: Sub contrast 1, channel match
    measure: {ratio: Vsc1}
    limits: {min: 0.8, typ: 1.0, max: 1.2}

  - symbol: Vsc2
    name: Sub contrast 2
    inputs: {RGB: SG1}
    bus: {sub: 64H}
    measure: {gain: OUT}
    limits: {min: 9.5, typ: 11.0, max: 12.5, unit: dB}

  - symbol: ΔVsc2
    name: Sub contrast 2, channel match
    measure: {ratio: Vsc2}
    limits: {min: 0.8, typ: 1.0, max: 1.2}

  - symbol: Vsc3
    name: Sub contrast 3
    inputs: {RGB: SG1}
    bus: {sub: 14H}
    measure: {amplitude: OUT}
    limits: {min: 0, typ: 0.2, max: 0.5, unit: Vp-p}

  - symbol: ΔVsc3
    name: Sub contrast 3, channel match
    measure: {ratio: Vsc3}
    limits: {min: 0.8, typ: 1.0, max: 1.2}

  - symbol: VMSC
    name: Main and sub contrast
    inputs: {RGB: SG1}
    bus: {main: C8H, sub: C8H}
    measure: {amplitude: OUT}
    limits: {min: 3.4, typ: 4.0, max: 4.6, unit: Vp-p}
    note: An amplitude, as the table's unit has it; the method's formula gives dB.

  - symbol: ΔVMSC
    name: Main and sub contrast, channel match
    measure: {ratio: VMSC}
    limits: {min: 0.8, typ: 1.0, max: 1.2}

  - symbol: ABL1
    name: ABL control 1
    supplies: {ABL: 4 V}
    inputs: {RGB: SG1}
    measure: {amplitude: OUT}
    limits: {min: 4.1, typ: 4.9, max: 5.7, unit: Vp-p}

  - symbol: ΔABL1
    name: ABL control 1, channel match
    measure: {ratio: ABL1}
    limits: {min: 0.8, typ: 1.0, max: 1.2}

  - symbol: ABL2
    name: ABL control 2
    supplies: {ABL: 2 V}
    inputs: {RGB: SG1}
    measure: {amplitude: OUT}
    limits: {min: 1.5, typ: 2.0, max: 2.5, unit: Vp-p}

  - symbol: ΔABL2
    name: ABL control 2, channel match
    measure: {ratio: ABL2}
    limits: {min: 0.8, typ: 1.0, max: 1.2}

  - symbol: VB1
    name: Brightness 1
    supplies: {BRIGHT: 4 V}
    measure: {voltage: OUT}
    limits: {min: 3.3, typ: 3.7, max: 4.1, unit: V}

  - symbol: ΔVB1
    name: Brightness 1, channel match
    measure: {difference: VB1}
    limits: {min: -0.3, typ: 0, max: 0.3, unit: V}

  - symbol: VB2
    name: Brightness 2
    supplies: {BRIGHT: 2 V}
    measure: {voltage: OUT}
    limits: {min: 1.5, typ: 1.8, max: 2.1, unit: V}

  - symbol: ΔVB2
    name: Brightness 2, channel match
    measure: {difference: VB2}
    limits: {min: -0.3, typ: 0, max: 0.3, unit: V}

  - symbol: VB3
    name: Brightness 3
    supplies: {BRIGHT: 1 V}
    measure: {voltage: OUT}
    limits: {min: 0.7, typ: 0.9, max: 1.1, unit: V}

  - symbol: ΔVB3
    name: Brightness 3, channel match
    measure: {difference: VB3}
    limits: {min: -0.3, typ: 0, max: 0.3, unit: V}

  - symbol: Fc1
    name: Response at 4 V, 50 MHz
    setup: sine-4V
    measure: {response: OUT, at: 50 MHz}
    limits: {min: -2.0, typ: 0, max: 2.5, unit: dB}

  - symbol: ΔFc1
    name: Response at 4 V, 50 MHz, channel match
    measure: {difference: Fc1}
    limits: {min: -1.0, typ: 0, max: 1.0, unit: dB}

  - symbol: Fc1'
    name: Response at 4 V, 200 MHz
    setup: sine-4V
    measure: {response: OUT, at: 200 MHz}
    limits: {min: -3.0, typ: 0, max: 3.0, unit: dB}
    note: At 200 MHz, as in the table; the method's 150 MHz is a sibling's.

  - symbol: ΔFc1'
    name: Response at 4 V, 200 MHz, channel match
    measure: {difference: Fc1'}
    limits: {min: -1.0, typ: 0, max: 1.0, unit: dB}

  - symbol: Fc2
    name: Response at 1 V, 200 MHz
    setup: sine-1V
    measure: {response: OUT, at: 200 MHz}
    limits: {min: -3.0, typ: 3.0, max: 5.0, unit: dB}
    note: At 200 MHz, as in the table; the method's 150 MHz is a sibling's.

  - symbol: ΔFc2
    name: Response at 1 V, 200 MHz, channel match
    measure: {difference: Fc2}
    limits: {min: -1.0, typ: 0, max: 1.0, unit: dB}

  - symbol: C.T.1
    name: Crosstalk from R, 50 MHz
    setup: unclamped
    inputs: {RIN: SG3}
    measure: {crosstalk: [GOUT, BOUT], from: ROUT, at: 50 MHz}
    limits: {typ: -25, max: -20, unit: dB}
    note: The crosstalk rows print another part's pin numbers; they are read as R, B and G in turn.

  - symbol: C.T.1'
    name: Crosstalk from R, 200 MHz
    setup: unclamped
    inputs: {RIN: SG3}
    measure: {crosstalk: [GOUT, BOUT], from: ROUT, at: 200 MHz}
    limits: {typ: -20, max: -15, unit: dB}

  - symbol: C.T.2
    name: Crosstalk from B, 50 MHz
    setup: unclamped
    inputs: {BIN: SG3}
    measure: {crosstalk: [ROUT, GOUT], from: BOUT, at: 50 MHz}
    limits: {typ: -25, max: -20, unit: dB}

  - symbol: C.T.2'
    name: Crosstalk from B, 200 MHz
    setup: unclamped
    inputs: {BIN: SG3}
    measure: {crosstalk: [ROUT, GOUT], from: BOUT, at: 200 MHz}
    limits: {typ: -20, max: -15, unit: dB}

  - symbol: C.T.3
    name: Crosstalk from G, 50 MHz
    setup: unclamped
    inputs: {GIN: SG3}
    measure: {crosstalk: [ROUT, BOUT], from: GOUT, at: 50 MHz}
    limits: {typ: -25, max: -20, unit: dB}

  - symbol: C.T.3'
    name: Crosstalk from G, 200 MHz
    setup: unclamped
    inputs: {GIN: SG3}
    measure: {crosstalk: [ROUT, BOUT], from: GOUT, at: 200 MHz}
    limits: {typ: -20, max: -15, unit: dB}

  - symbol: Tr
    name: Rise time at 4 V
    setup: pulse-4V
    measure: {rise: OUT, input-edge: removed}
    limits: {typ: 2.8, max: 3.6, unit: ns}

  - symbol: ΔTr
    name: Rise time, channel match
    measure: {difference: Tr}
    limits: {min: -0.8, typ: 0, max: 0.8, unit: ns}

  - symbol: Tf
    name: Fall time at 4 V
    setup: pulse-4V
    measure: {fall: OUT, input-edge: removed}
    limits: {typ: 2.8, max: 3.6, unit: ns}

  - symbol: ΔTf
    name: Fall time, channel match
    measure: {difference: Tf}
    limits: {min: -0.8, typ: 0, max: 0.8, unit: ns}

  - symbol: VthCP
    name: Clamp pulse threshold
    inputs: {RGB: SG1}
    measure:
      search: {vary: SG5.high, from: 5 V, to: 0 V, resolution: 20 mV}
      until: {level: OUT, moves: 0.1 V}
    limits: {min: 1.0, typ: 1.5, max: 2.0, unit: V}

  - symbol: WCP
    name: Clamp pulse minimum width
    inputs: {RGB: SG1}
    measure:
      search: {vary: SG5.width, from: 0.5 µs, to: 0.02 µs, resolution: 0.015 µs}
      until: {level: OUT, moves: 0.1 V}
    limits: {max: 0.2, unit: µs}
    origin: requirement
    printed: min 0.2 µs
    note: The part must clamp with a pulse of 0.2 µs, so the width at which it stops may be no more.

  - symbol: PDCH
    name: Pedestal drift, -20 °C
    inputs: {RGB: SG1}
    measure: {change: {level: OUT}, vary: temperature, from: -20 °C, to: 25 °C}
    limits: {min: -0.15, typ: 0, max: 0.15, unit: V}

  - symbol: PDCL
    name: Pedestal drift, 75 °C
    inputs: {RGB: SG1}
    measure: {change: {level: OUT}, vary: temperature, from: 75 °C, to: 25 °C}
    limits: {min: -0.15, typ: 0, max: 0.15, unit: V}

  - symbol: OTr
    name: OSD rise time
    inputs: {OSDIN: SG6}
    bus: {osd: 08H}
    measure: {rise: OUT}
    limits: {typ: 3.0, max: 6.0, unit: ns}

  - symbol: OTf
    name: OSD fall time
    inputs: {OSDIN: SG6}
    bus: {osd: 08H}
    measure: {fall: OUT}
    limits: {typ: 3.0, max: 6.0, unit: ns}

  - symbol: Oaj1
    name: OSD level 1
    inputs: {OSDIN: SG6, BLK: SG6}
    bus: {osd: 0FH}
    measure: {amplitude: OUT}
    limits: {min: 4.6, typ: 5.4, max: 6.2, unit: Vp-p}

  - symbol: ΔOaj1
    name: OSD level 1, channel match
    measure: {ratio: Oaj1}
    limits: {min: 0.8, typ: 1.0, max: 1.2}

  - symbol: Oaj2
    name: OSD level 2
    inputs: {OSDIN: SG6, BLK: SG6}
    bus: {osd: 08H}
    measure: {amplitude: OUT}
    limits: {min: 3.4, typ: 3.9, max: 4.4, unit: Vp-p}

  - symbol: ΔOaj2
    name: OSD level 2, channel match
    measure: {ratio: Oaj2}
    limits: {min: 0.8, typ: 1.0, max: 1.2}

  - symbol: OBLK
    name: OSD blanking level
    inputs: {BLK: SG6}
    measure: {amplitude: OUT}
    limits: {min: -0.3, typ: -0.1, max: 0, unit: Vp-p}
    origin: corrected
    printed: min 0, typ -0.1, max -0.3 V
    note: The printed min is above the printed max, so the two are swapped.

  - symbol: ΔOBLK
    name: OSD blanking level, channel match
    measure: {difference: OBLK}
    limits: {min: -0.15, typ: 0, max: 0.15, unit: Vp-p}

  - symbol: VthOSD1
    name: OSD input threshold, full level
    inputs: {OSDIN: SG6, BLK: SG6}
    bus: {osd: 08H}
    measure:
      search: {vary: OSDIN.high, from: 5 V, to: 0 V, resolution: 0.1 V}
      until: {amplitude: OUT, below: 85 %}
    limits: {min: 3.1, typ: 3.5, max: 3.9, unit: V}

  - symbol: VthOSD2
    name: OSD input threshold, half-tone
    inputs: {OSDIN: SG6, BLK: SG6}
    bus: {osd: 08H}
    measure:
      search: {vary: OSDIN.high, from: 5 V, to: 0 V, resolution: 0.1 V}
      until: {amplitude: OUT, below: 0.3 V}
    limits: {min: 1.5, typ: 2.0, max: 2.5, unit: V}

  - symbol: VthBLK
    name: OSD blanking threshold
    inputs: {BLK: SG6, RGB: SG1}
    measure:
      search: {vary: BLK.high, from: 5 V, to: 0 V, resolution: 0.1 V}
      until: {amplitude: OUT, of: BLK, above: -1 V}
    limits: {min: 2.2, typ: 2.7, max: 3.2, unit: V}

  - symbol: Ohaj1
    name: OSD half-tone level 1
    inputs: {OSDIN: SG6, BLK: SG6}
    set: {OSDIN.high: 3 V}
    bus: {osd: 0FH}
    measure: {amplitude: OUT}
    limits: {min: 3.2, typ: 3.8, max: 4.4, unit: V}
    note: The code is printed as 00H and as 15; 0FH is used.

  - symbol: Ohaj2
    name: OSD half-tone level 2
    inputs: {OSDIN: SG6, BLK: SG6}
    set: {OSDIN.high: 3 V}
    bus: {osd: 08H}
    measure: {amplitude: OUT}
    limits: {min: 2.3, typ: 2.7, max: 3.1, unit: V}

  - symbol: VthRET
    name: Retrace blanking threshold
    inputs: {RET: SG7}
    measure:
      search: {vary: RET.high, from: 5 V, to: 0 V, resolution: 0.1 V}
      until: {amplitude: OUT, above: -0.2 V}
    limits: {min: 1.0, typ: 1.5, max: 2.0, unit: V}

  - symbol: SS-NV
    name: Sync input, largest noise
    setup: sync
    set: {SG4.high: 0 V}
    measure:
      search: {vary: SG4.sync, from: 5 mV, to: 0.3 V, resolution: 1.5 mV}
      until: {swing: SYNC, above: 1 V}
    limits: {min: 0.03, unit: Vp-p}
    origin: requirement
    printed: max 0.03 Vp-p
    note: The part must ignore this much, so the sync at which it starts to pulse may be no less.

  - symbol: SS-SV
    name: Sync input, smallest signal
    setup: sync
    cases: {black: {set: {SG4.high: 0 V}}, white: {}}
    measure:
      search: {vary: SG4.sync, from: 0.3 V, to: 5 mV, resolution: 15 mV}
      until: {amplitude: SYNC, of: SG4.sync, below: 2 V}
    limits: {max: 0.2, unit: Vp-p}
    origin: requirement
    printed: min 0.2 Vp-p
    note: The part must work with this much, so the sync at which it stops may be no more.

  - symbol: VSH
    name: Sync output, high level
    setup: sync
    measure: {level: SYNC, of: SG4.sync, at: pulse}
    limits: {min: 4.5, typ: 4.9, max: 5.0, unit: V}

  - symbol: VSL
    name: Sync output, low level
    setup: sync
    measure: {level: SYNC, of: SG4.sync}
    limits: {min: 0, typ: 0.3, max: 0.6, unit: V}

  - symbol: TDS-F
    name: Sync delay, front edge
    setup: sync
    measure: {delay: SYNC, of: SG4.sync, at: start, edge: rising}
    limits: {min: 0, typ: 60, max: 90, unit: ns}

  - symbol: TDS-R
    name: Sync delay, rear edge
    setup: sync
    measure: {delay: SYNC, of: SG4.sync, at: end, edge: falling}
    limits: {min: 0, typ: 60, max: 90, unit: ns}

  - symbol: Iccps
    name: Power-save current, 5 V
    supplies: {VCC12: off, BRIGHT: 4 V}
    inputs: {CP: SG5}
    measure: {current: VCC5}
    limits: {typ: 22, max: 30, unit: mA}

  - symbol: SKV
    name: Spot killer voltage
    inputs: {RGB: SG1}
    measure:
      search: {vary: VCC12, from: 12 V, to: 8 V, resolution: 0.1 V}
      until: {amplitude: OUT, below: 0.3 V}
    limits: {min: 9.4, typ: 10.0, max: 10.4, unit: V}
