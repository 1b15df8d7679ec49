format: 1
device: M52780SP
title: Bus-controlled 3-channel video pre-amplifier with OSD controller, 150 MHz
extends: M52743SP

# The datasheet gives no ratings, so the rails are held to their recommended ranges, and the temperature
# to the narrowest range in the family. Our copy has no pin drawing, so the pins have names alone.
supplies:
  VCC5: {number: ~, min: 4.75 V, max: 5.25 V}
  VCC12: ~
  VCC9: {min: 8.5 V, max: 9.5 V, current-limit: 300 mA}
  BRIGHT: ~
  ABL: {number: ~}
temperature: {max: 75 °C}
pins:
  RIN: {number: ~}
  GIN: {number: ~}
  BIN: {number: ~}
  SOG: {number: ~}
  CP: {number: ~}
  RET: {number: ~}
  ROUT: {number: ~}
  GOUT: {number: ~}
  BOUT: {number: ~}
  SYNC: {number: ~}
  ROSD: ~
  GOSD: ~
  BOSD: ~
  BLK: ~
  HIN: {max: 5 V}
  VIN: {max: 5 V}
  DAC5: {max: 5.5 V, load: {min: -0.4 mA, max: 1 mA}}
groups:
  OSDIN: ~
  DAC: [DAC1, DAC2, DAC3, DAC4, DAC5]

buses:
  # The pre-amplifier's address is not printed. Its siblings' 88H is assumed.
  controller: {address-byte: 7CH, speed: 100 kHz, supplies: [VCC5], word: 16, auto-increment: 0}
registers:
  external: ~
  brightness: {at: 04H}
  osd: {at: 05H}
  retrace: {at: 06H}
  code1: {at: 07H}
  code2: {at: 08H}
  code3: {at: 09H}
  code4: {at: 0AH}
  code5: {at: 0BH}
  codes: [code1, code2, code3, code4, code5]

  # All 288 cells get the same word. Character FFH is blank, without a background.
  cells:
    bus: controller
    at: 0000H
    count: 288
    initial: 00FFH
    fields: {character: {from: 0, bits: 8}, blinks: {from: 11, bits: 1}, background: {from: 12, bits: 3}}
  pll: {bus: controller, at: 0120H, initial: 2000, fields: {N1: {from: 0, bits: 11}, DIVS: {from: 11, bits: 2}}}
  ports: {bus: controller, at: 0121H, bits: 14, initial: 0AEBH} # Blanking, R, G and B to the mixer, all positive.
  HP: {bus: controller, at: 0122H, bits: 10, initial: 300}
  VP: {bus: controller, at: 0123H, bits: 10, initial: 10}
  DSP: {bus: controller, at: 0124H, bits: 12}
  sizes1: {bus: controller, at: 0125H, fields: {V1SZ: {from: 8, bits: 2}, VSZ1L: {from: 10, bits: 2}}}
  sizes2: {bus: controller, at: 0126H, fields: {V18SZ: {from: 8, bits: 2}, VSZ2L: {from: 10, bits: 2}}}
  colours: {bus: controller, at: 0127H, fields: {raster: {from: 0, bits: 3}, HSZ1: {from: 10, bits: 2}, HSZ2: {from: 12, bits: 2}}}
  control:
    bus: controller
    at: 0128H
    initial: 0078H # Both syncs positive; cells show their backgrounds.
    fields:
      BCOL: {from: 0, bits: 1}
      RAMERS: {from: 8, bits: 1, clears: true}
      DSPON: {from: 10, bits: 1}
      blink-duty: {from: 11, bits: 2}
      blink-fast: {from: 13, bits: 1}
  h-size: [HSZ1, HSZ2]
  v-size: [V1SZ, VSZ1L, V18SZ, VSZ2L]

signals:
  SG7: ~
  # 525 lines a frame. A line of 31.746 µs shares no round period with a scope's sample clock.
  HSYNC: {shape: pulse, frequency: 31.5 kHz, high: 5 V, delay: 0.5 µs, width: 3 µs}
  VSYNC: {shape: pulse, frequency: 60 Hz, high: 5 V, delay: 0.5 µs, width: 63.5 µs}
