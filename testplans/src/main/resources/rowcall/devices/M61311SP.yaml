format: 1
device: M61311SP
title: Bus-controlled video pre-amplifier with video detector and four DACs, 200 MHz
extends: M52743SP

supplies:
  VCC5: {number: 11}
  VCC12: {number: [3, 29]}
  BRIGHT: {number: 32}
  ABL: {number: 31}
temperature: {max: 75 °C}
pins:
  GIN: {number: 4}
  BIN: {number: 7}
  SOG: {number: 5}
  CP: {number: 18}
  ROSD: {number: 13}
  GOSD: {number: 14}
  BOSD: {number: 15}
  BLK: {number: 12}
  RET: {number: 17}
  ROUT: {number: 30}
  GOUT: {number: 28}
  BOUT: {number: 26}
  SYNC: {number: 9}
  VDET: {number: 10, max: 6 V}
  DAC1: {number: 21, load: ~}
  DAC2: {number: 22, load: ~}
  DAC3: {number: 23, load: ~}
  DAC4: {number: 24, load: ~}

buses:
  preamp: {speed: 400 kHz, auto-increment: 10H}
registers:
  osd: {bits: 7}
  external: ~
  # Bits 6 and 7 select test modes. They have no field, so no plan can set them.
  switches:
    at: 06H
    fields: {sharpness: {from: 0, bits: 4}, sync-off: {from: 4, bits: 1}, detector-off: {from: 5, bits: 1}}
  code1: {at: 07H}
  code2: {at: 08H}
  code3: {at: 09H}
  code4: {at: 0AH}
