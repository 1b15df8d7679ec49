format: 1
device: M52780SP
extends: M52743SP
without: [PDCH, PDCL, VthOSD, VthBLK]

borrowed:
  - rows: [ΔGv, ΔVc1, ΔVc2, ΔVc3, ΔVsc1, ΔVsc2]
    note: The limits are lost from our copy; these are the M52745SP's.
  - rows: Fc1'..OTf
    except: [Tr, ΔTr, Tf, ΔTf]
    note: Our copy lacks this page; conditions and limits are the M52743SP's.
  - rows: [ΔTr, ΔTf]
    note: Our copy lacks this page; the limits are the M52745SP's.
  - rows: [VOH, VOL]
    note: Our copy lacks this page; the limits are the M52743SP's.

defaults:
  supplies: {VCC12: ~, BRIGHT: ~, VCC9: 9 V}
  bus: {brightness: 3FH}

setups:
  sine-4V:
    inputs: {RGB: SG3, CP: 5 V, BIAS: 2.85 V}
    adjust:
      - {vary: main, until: {amplitude: OUT, is: 4 V}}
      - {vary: brightness, until: {level: OUT, at: bottom, is: 2 V}}
  sine-1V:
    inputs: {RGB: SG3, CP: 5 V, BIAS: 2.85 V}
    adjust:
      - {vary: main, until: {amplitude: OUT, is: 1 V}}
      - {vary: brightness, until: {level: OUT, at: bottom, is: 2 V}}
  pulse-4V:
    inputs: {RGB: SG1}
    set: {SG1.edge: 3 ns}
    adjust:
      - {vary: main, until: {amplitude: OUT, is: 4 V}}
      - {vary: brightness, until: {level: OUT, is: 2 V}}
  # The font is a customer's own, so the OSD rows use what needs none: a white raster, which the horizontal
  # sync interrupts, or a screen of white character backgrounds.
  raster:
    inputs: {HIN: SG6}
    bus: {osd: 08H, BCOL: 1, raster: 7, DSPON: 1}
    settle: 20 ms
  cells: # 63 MHz dots. Line 126 starts 4 ms into the frame.
    inputs: {HIN: HSYNC, VIN: VSYNC}
    set: {SG5.frequency: 31.5 kHz}
    bus: {osd: 08H, character: 0, background: 7, DSPON: 1}
    settle: 20 ms
  tall: # 1,050 lines
    set: {VSYNC.frequency: 30 Hz}
  blinking: # 432 of 450 lines are lit, so a blink's ends are sharp.
    set: {VSYNC.frequency: 70 Hz}
    bus: {blinks: 1, blink-duty: 2, h-size: 3, v-size: 1}

bins:
  - {hard: 4, soft: 40, name: Supply, rows: [Icc1, Icc2]}
  - {hard: 5, soft: 50, name: Range, rows: [Vomax, Vimax]}
  - {hard: 5, soft: 51, name: Gain, rows: [Gv..ΔABL2]}
  - {hard: 5, soft: 52, name: Black level, rows: [VB1..ΔVB3]}
  - {hard: 6, soft: 60, name: Speed, rows: [Fc1..ΔTf]}
  - {hard: 7, soft: 70, name: Clamp, rows: [VthCP, WCP]}
  - {hard: 7, soft: 71, name: OSD and blanking, rows: [OTr..VthRET]}
  - {hard: 8, soft: 80, name: Sync, rows: [SS-NV..TDS-R]}
  - {hard: 9, soft: 90, name: DAC, rows: [VOH..DNL]}
  - {hard: 10, soft: 100, name: OSD controller, rows: [Fosc..ERASE]}

rows:
  - symbol: Icc1
    name: Circuit current, 9 V
    supplies: ~
    bus: {brightness: 7FH}
    measure: {current: VCC9}
    limits: {max: 130, unit: mA}
    note: The one figure that is left of this row is taken as its max. The pre-amplifier's bus address is not printed; 88H is assumed throughout.

  - symbol: Icc2
    supplies: ~
    bus: {brightness: 7FH}
    limits: {unit: mA}
    note: The limits are lost from our copy.

  - symbol: Vomax
    measure:
      subtract:
        - search: {vary: brightness, from: 00H, to: FFH, resolution: 10H}
          until: {distortion: OUT, at: top, above: 5 %}
          read: {level: OUT, at: top}
        - search: {vary: brightness, from: 7FH, to: 00H, resolution: 10H}
          until: {distortion: OUT, at: bottom, above: 5 %}
          read: {level: OUT, at: bottom}
    limits: {unit: Vp-p}
    note: The limits are lost from our copy, and no sibling has this gain curve.

  - symbol: Vimax
    bus: {main: 64H, brightness: 2FH}
    limits: {unit: Vp-p}
    note: The limits are lost from our copy, and no sibling has this gain curve. Brightness 1.5 V is taken as 2FH, since 4 V is 7FH.

  - symbol: Gv
    limits: {unit: dB}
    note: The limits are lost from our copy, and no sibling has this gain curve.

  - symbol: Vc1
    limits: {unit: dB}
    note: The limits are lost from our copy, and no sibling has this gain curve.

  - symbol: Vc2
    limits: {unit: dB}
    note: The limits are lost from our copy, and no sibling has this gain curve.

  - symbol: Vc3
    limits: {unit: Vp-p}
    note: The limits are lost from our copy, and no sibling has this gain curve.

  - symbol: Vsc1
    limits: {unit: dB}
    note: The limits are lost from our copy, and no sibling has this gain curve.

  - symbol: Vsc2
    limits: {unit: dB}
    note: The limits are lost from our copy, and no sibling has this gain curve.

  - {symbol: ΔGv, note: ~}
  - {symbol: ΔVc1, note: ~}
  - {symbol: ΔVc2, note: ~}
  - {symbol: ΔVc3, note: ~}
  - {symbol: ΔVsc1, note: ~}
  - {symbol: ΔVsc2, note: ~}
  - {symbol: Vsc3, limits: {min: 0.8, typ: 1.1, max: 1.4, unit: Vp-p}}
  - {symbol: ΔVsc3, limits: {min: 0.8, typ: 1.0, max: 1.2}}
  - {symbol: VMSC, limits: {min: 2.3, typ: 2.9, max: 3.5, unit: Vp-p}}
  - {symbol: ABL1, limits: {min: 3.2, typ: 4.0, max: 4.8, unit: Vp-p}}
  - {symbol: ABL2, limits: {min: 1.5, typ: 2.0, max: 2.5, unit: Vp-p}}
  - {symbol: VB1, supplies: ~, bus: {brightness: 7FH}}

  - symbol: ΔVB1
    origin: corrected
    printed: 0.8 to 1.2
    note: Printed as a ratio, but its method and its neighbours are differences.

  - {symbol: VB2, supplies: ~, bus: {brightness: 3FH}}
  - {symbol: VB3, supplies: ~, bus: {brightness: 1FH}}
  - {symbol: Tr, note: "Our copy lacks this page, and the M52743SP has only this typ."}
  - {symbol: Tf, note: "Our copy lacks this page, and the M52743SP has only this typ."}

  - symbol: ΔTr
    name: Rise time, channel match
    after: Tr
    measure: {difference: Tr}
    limits: {min: -0.8, typ: 0, max: 0.8, unit: ns}

  - symbol: ΔTf
    name: Fall time, channel match
    after: Tf
    measure: {difference: Tf}
    limits: {min: -0.8, typ: 0, max: 0.8, unit: ns}

  - symbol: OTr
    setup: raster
    inputs: ~
    measure: {rise: OUT, at: end}

  - symbol: OTf
    setup: raster
    inputs: ~
    measure: {fall: OUT, at: start}

  - symbol: Oaj1
    setup: raster
    inputs: ~
    measure: {change: {level: OUT}, vary: DSPON, from: 0, to: 1}
    note: As printed, though the feature list gives 4.5 Vp-p as the largest OSD output.

  - symbol: Oaj2
    setup: raster
    inputs: ~
    measure: {change: {level: OUT}, vary: DSPON, from: 0, to: 1}
    note: ~

  - symbol: Oaj3
    setup: raster
    inputs: ~
    measure: {change: {level: OUT}, vary: DSPON, from: 0, to: 1}
    limits: {min: 0, typ: 0.1, max: 0.3, unit: Vp-p}

  - symbol: ΔOaj3
    measure: {difference: Oaj3}
    limits: {min: -0.15, typ: 0, max: 0.15, unit: Vp-p}

  - {symbol: HBLK1, inputs: {RET: SG6}, note: ~}
  - {symbol: HBLK2, inputs: {RET: SG6}}
  - {symbol: HBLK3, inputs: {RET: SG6}}
  - {symbol: VthRET, inputs: {RET: SG6}}
  - {symbol: SS-NV, printed: max 0.02 Vp-p}

  - symbol: IAO
    printed: 1.0 mA out, 0.4 mA in
    note: A range of load. The output must keep to VOH's and VOL's limits, which are the M52743SP's.

  - symbol: Fosc
    name: OSD dot clock
    setup: cells
    bus: {h-size: 3}
    measure: {rate: GOUT, count: 1152, threshold: 3.4 V, window: [4 ms, 4.031 ms]}
    cases:
      N1=2000: {bus: {N1: 2000, DIVS: 0}, limits: {min: 62.937, typ: 63.000, max: 63.063, unit: MHz}}
      N1=1583: {bus: {N1: 1583, DIVS: 1, HP: 200}, limits: {min: 49.815, typ: 49.865, max: 49.914, unit: MHz}}
      N1=1259: # At these slower clocks, the widest characters would not fit in a line.
        bus: {N1: 1259, DIVS: 2, HP: 200, h-size: 1}
        measure: {rate: GOUT, count: 576, threshold: 3.4 V, window: [4 ms, 4.031 ms]}
        limits: {min: 39.619, typ: 39.659, max: 39.698, unit: MHz}
      N1=1000:
        bus: {N1: 1000, DIVS: 2, HP: 200, h-size: 1}
        measure: {rate: GOUT, count: 576, threshold: 3.4 V, window: [4 ms, 4.031 ms]}
        limits: {min: 31.469, typ: 31.500, max: 31.531, unit: MHz}
    origin: derived
    note: fH × N1 within 0.1 %, in each range of the PLL, from the time that a row of characters takes. Every bit of N1 changes.

  - symbol: ΔHS
    name: OSD horizontal position step
    setup: cells
    measure: {change: {time: GOUT, threshold: 3.4 V, window: [4 ms, 4.031 ms]}, vary: HP, from: 155H, to: 2AAH}
    limits: {min: 5.4048, typ: 5.4127, max: 5.4206, unit: µs}
    origin: derived
    note: 341 dots within half a dot. Every bit of HP changes.

  - symbol: ΔVS
    name: OSD vertical position step
    setup: [cells, tall]
    measure: {change: {time: GOUT, threshold: 3.4 V, window: [0 ms, 30 ms]}, vary: VP, from: 155H, to: 2AAH}
    limits: {min: 10.8095, typ: 10.8254, max: 10.8413, unit: ms}
    origin: derived
    note: 341 lines within half a line. Every bit of VP changes.

  - symbol: COL-ON
    name: OSD colours, outputs that light
    setup: raster
    cases:
      red: {bus: {raster: 1}, measure: {change: {level: ROUT}, vary: DSPON, from: 0, to: 1}}
      green: {bus: {raster: 2}, measure: {change: {level: GOUT}, vary: DSPON, from: 0, to: 1}}
      yellow: {bus: {raster: 3}, measure: {change: {level: [ROUT, GOUT]}, vary: DSPON, from: 0, to: 1}}
      blue: {bus: {raster: 4}, measure: {change: {level: BOUT}, vary: DSPON, from: 0, to: 1}}
      magenta: {bus: {raster: 5}, measure: {change: {level: [ROUT, BOUT]}, vary: DSPON, from: 0, to: 1}}
      cyan: {bus: {raster: 6}, measure: {change: {level: [GOUT, BOUT]}, vary: DSPON, from: 0, to: 1}}
      white: {bus: {raster: 7}, measure: {change: {level: OUT}, vary: DSPON, from: 0, to: 1}}
    limits: {min: 2.8, typ: 3.3, max: 3.8, unit: V}
    origin: derived
    note: Each raster colour lights its outputs to Oaj2's limits.

  - symbol: COL-OFF
    name: OSD colours, outputs that stay dark
    setup: raster
    cases:
      black: {bus: {raster: 0}, measure: {change: {level: OUT}, vary: DSPON, from: 0, to: 1}}
      red: {bus: {raster: 1}, measure: {change: {level: [GOUT, BOUT]}, vary: DSPON, from: 0, to: 1}}
      green: {bus: {raster: 2}, measure: {change: {level: [ROUT, BOUT]}, vary: DSPON, from: 0, to: 1}}
      yellow: {bus: {raster: 3}, measure: {change: {level: BOUT}, vary: DSPON, from: 0, to: 1}}
      blue: {bus: {raster: 4}, measure: {change: {level: [ROUT, GOUT]}, vary: DSPON, from: 0, to: 1}}
      magenta: {bus: {raster: 5}, measure: {change: {level: GOUT}, vary: DSPON, from: 0, to: 1}}
      cyan: {bus: {raster: 6}, measure: {change: {level: ROUT}, vary: DSPON, from: 0, to: 1}}
    limits: {min: -0.3, max: 0.3, unit: V}
    origin: derived
    note: The other outputs stay at black, within Oaj3's 0.3 V.

  - symbol: COL-BG
    name: OSD character backgrounds
    setup: cells
    cases:
      red on: {bus: {background: 1}, measure: {swing: ROUT, window: [4 ms, 4.031 ms]}, limits: {min: 2.8, typ: 3.3, max: 3.8, unit: V}}
      red off: {bus: {background: 1}, measure: {swing: [GOUT, BOUT], window: [4 ms, 4.031 ms]}, limits: {max: 0.3, unit: V}}
      green on: {bus: {background: 2}, measure: {swing: GOUT, window: [4 ms, 4.031 ms]}, limits: {min: 2.8, typ: 3.3, max: 3.8, unit: V}}
      green off: {bus: {background: 2}, measure: {swing: [ROUT, BOUT], window: [4 ms, 4.031 ms]}, limits: {max: 0.3, unit: V}}
      blue on: {bus: {background: 4}, measure: {swing: BOUT, window: [4 ms, 4.031 ms]}, limits: {min: 2.8, typ: 3.3, max: 3.8, unit: V}}
      blue off: {bus: {background: 4}, measure: {swing: [ROUT, GOUT], window: [4 ms, 4.031 ms]}, limits: {max: 0.3, unit: V}}
    origin: derived
    note: Each background bit in the display RAM lights its own output alone, to the limits of COL-ON and COL-OFF.

  - symbol: HSZ
    name: OSD character width
    setup: cells
    measure: {width: GOUT, threshold: 3.4 V, window: [4 ms, 4.031 ms]}
    cases:
      x1: {bus: {h-size: 0}, limits: {min: 4.549, typ: 4.571, max: 4.594, unit: µs}}
      x2: {bus: {h-size: 1}, limits: {min: 9.097, typ: 9.143, max: 9.189, unit: µs}}
      x3: {bus: {h-size: 2}, limits: {min: 13.646, typ: 13.714, max: 13.783, unit: µs}}
      x4: {bus: {h-size: 3}, limits: {min: 18.194, typ: 18.286, max: 18.377, unit: µs}}
      first row x1: {bus: {HSZ2: 3}, measure: {width: GOUT, threshold: 3.4 V, window: [0.635 ms, 0.666 ms]}, limits: {min: 4.549, typ: 4.571, max: 4.594, unit: µs}}
      first row x4: {bus: {HSZ1: 3}, measure: {width: GOUT, threshold: 3.4 V, window: [0.635 ms, 0.666 ms]}, limits: {min: 18.194, typ: 18.286, max: 18.377, unit: µs}}
    origin: derived
    note: 24 characters of 12, 24, 36 and 48 dots, within 0.5 %.

  - symbol: VSZ
    name: OSD character height
    setup: [cells, tall]
    measure: {width: GOUT, threshold: 3.4 V, window: [0 ms, 30 ms], bridge: 40 µs}
    cases:
      x1: {bus: {v-size: 0}, limits: {min: 6.814, typ: 6.830, max: 6.846, unit: ms}}
      x2: {bus: {v-size: 1}, limits: {min: 13.671, typ: 13.687, max: 13.703, unit: ms}}
      x3: {bus: {v-size: 2}, limits: {min: 20.528, typ: 20.544, max: 20.560, unit: ms}}
      x4: {bus: {v-size: 3}, limits: {min: 27.386, typ: 27.401, max: 27.417, unit: ms}}
    origin: derived
    note: From the first dot to the last of 12 characters of 18, 36, 54 and 72 lines, within half a line.

  - symbol: TBLINK
    name: OSD blink period
    setup: [cells, blinking]
    measure: {period: GOUT, threshold: 3.4 V, window: [0 s, 2 s], bridge: 20 ms}
    cases:
      slow: {bus: {blink-fast: 0}, limits: {min: 907.1, typ: 914.3, max: 921.4, unit: ms}}
      fast: {bus: {blink-fast: 1}, limits: {min: 450.0, typ: 457.1, max: 464.3, unit: ms}}
    origin: derived
    note: 64 and 32 frames within half a frame. The font is unknown, so a character's background is taken to blink with it.

  - symbol: DBLINK
    name: OSD blink duty
    setup: [cells, blinking]
    measure: {duty: GOUT, threshold: 3.4 V, window: [0 s, 2 s], bridge: 20 ms}
    cases:
      quarter: {bus: {blink-duty: 1}, limits: {min: 24.2, typ: 25.0, max: 25.8, unit: "%"}}
      half: {bus: {blink-duty: 2}, limits: {min: 49.2, typ: 50.0, max: 50.8, unit: "%"}}
      three quarters: {bus: {blink-duty: 3}, limits: {min: 74.2, typ: 75.0, max: 75.8, unit: "%"}}
    origin: derived
    note: The share of a slow blink that shows, within half a frame.

  - symbol: DSPOFF
    name: OSD display off
    setup: raster
    bus: {DSPON: 0}
    measure: {change: {level: OUT}, vary: raster, from: 0, to: 7}
    limits: {min: -0.1, typ: 0, max: 0.1, unit: V}
    origin: derived
    note: With the display off, a white raster changes no output by more than 0.1 V.

  - symbol: ERASE
    name: OSD RAM erase
    setup: cells
    measure: {swing: GOUT, window: [0 ms, 8 ms]}
    cases:
      before: {limits: {min: 2.8, typ: 3.3, max: 3.8, unit: V}}
      after: {bus: {RAMERS: 1}, limits: {max: 0.3, unit: V}}
    origin: derived
    note: A full screen is lit before the erase and dark after it, to the limits of COL-ON and COL-OFF.
