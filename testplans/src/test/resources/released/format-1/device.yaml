format: 1
device: M52745SP
title: Bus-controlled 3-channel video pre-amplifier, 200 MHz

# The datasheet rates only the 12 V rail and the temperature. The 5 V rating is the M52746SP's.
# Every other pin is held to the range over which the datasheet drives it.
supplies:
  VCC5: {number: 17, max: 6 V, current-limit: 100 mA}
  VCC12: {number: [7, 12, 25, 29, 32], max: 13 V, current-limit: 300 mA}
  BRIGHT: {number: 1, max: 5 V, current-limit: 10 mA}
  ABL: {number: 18, max: 5 V, current-limit: 10 mA}
temperature: {min: -20 °C, max: 85 °C}

pins:
  RIN: {number: 6, min: -1 V, max: 3 V}
  GIN: {number: 11, min: -1 V, max: 3 V}
  BIN: {number: 9, min: -1 V, max: 3 V}
  BIAS: {max: 4 V} # The board's own: it reaches the three inputs through 2 kΩ each.
  SOG: {number: 13, min: -1 V, max: 1 V}
  CP: {number: 16, max: 5 V}
  ROSD: {number: 2, max: 5 V}
  GOSD: {number: 4, max: 5 V}
  BOSD: {number: 3, max: 5 V}
  BLK: {number: 5, max: 5 V}
  RET: {number: 22, max: 5 V}
  ROUT: {number: 31}
  GOUT: {number: 24}
  BOUT: {number: 28}
  SYNC: {number: 14, max: 6 V}
groups:
  RGB: {R: RIN, G: GIN, B: BIN}
  OSDIN: {R: ROSD, G: GOSD, B: BOSD}
  OUT: {R: ROUT, G: GOUT, B: BOUT}

buses:
  preamp: {address-byte: 88H, speed: 100 kHz, supplies: [VCC5]}
registers:
  main: {at: 00H}
  subR: {at: 01H}
  subG: {at: 02H}
  subB: {at: 03H}
  sub: [subR, subG, subB]
  osd: {at: 04H, bits: 4}
  external: {at: 05H, bits: 1}

# One line: sync from 0.5 µs, clamp at 4 µs, video from 6 µs, with OSD and blanking inside the video.
signals:
  SG1: {shape: pulse, frequency: 30 kHz, high: 0.7 V, delay: 6 µs, width: 25 µs}
  SG2: {shape: pulse, frequency: 30 kHz, high: 0.7 V, delay: 6 µs, width: 25 µs, steps: 5}
  SG3: {shape: sine, frequency: 1 MHz, amplitude: 0.7 Vp-p}
  SG4: {shape: pulse, frequency: 30 kHz, high: 0.7 V, delay: 6 µs, width: 25 µs, sync: 0.3 V, sync-delay: 0.5 µs, sync-width: 3 µs}
  SG5: {shape: pulse, frequency: 30 kHz, high: 5 V, delay: 4 µs, width: 0.5 µs}
  SG6: {shape: pulse, frequency: 30 kHz, high: 5 V, delay: 15 µs, width: 5 µs}
  SG7: {shape: pulse, frequency: 30 kHz, high: 5 V, delay: 15 µs, width: 5 µs}
