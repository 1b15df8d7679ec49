format: 1
device: M52743SP
title: Bus-controlled 3-channel video pre-amplifier with four DACs, 150 MHz
extends: M52745SP # Its ratings too: our copy of this datasheet lacks them.

supplies:
  VCC12: {number: [3, 8, 12, 36]}
  BRIGHT: {number: 30}
  ABL: {number: 15}
pins:
  RIN: {number: 2}
  GIN: {number: 6}
  BIN: {number: 11}
  SOG: {number: 7}
  CP: {number: 19}
  ROSD: {number: 4}
  GOSD: {number: 9}
  BOSD: {number: 13}
  BLK: {number: 1}
  RET: {number: 27}
  ROUT: {number: 35}
  GOUT: {number: 32}
  BOUT: {number: 29}
  SYNC: {number: 18}
  # The DACs are on pins 23 to 26, in an order that our copy does not give.
  DAC1: {max: 5.5 V, load: {min: -0.4 mA, max: 1 mA}}
  DAC2: {max: 5.5 V, load: {min: -0.4 mA, max: 1 mA}}
  DAC3: {max: 5.5 V, load: {min: -0.4 mA, max: 1 mA}}
  DAC4: {max: 5.5 V, load: {min: -0.4 mA, max: 1 mA}}
groups:
  DAC: [DAC1, DAC2, DAC3, DAC4]

registers:
  retrace: {at: 05H, bits: 4}
  code1: {at: 06H}
  code2: {at: 07H}
  code3: {at: 08H}
  code4: {at: 09H}
  codes: [code1, code2, code3, code4]
  external: {at: 0BH}
