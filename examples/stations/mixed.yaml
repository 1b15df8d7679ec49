# Several makers' instruments, around the socket board of docs/board.md. It serves every bundled pre-amplifier plan.
# The host names are placeholders. Put in your own, then follow docs/instruments.md.
format: 1
station: Mixed bench

instruments:
  scope: {driver: tektronix-mso, address: "TCPIP0::scope.example::4000::SOCKET", timeout: 10 s}
  # Or: {driver: rigol-mso8000, address: "TCPIP0::scope.example::5555::SOCKET"}
  gen1: {driver: siglent-sdg6000x, address: "TCPIP0::gen1.example::INSTR"}
  gen2: {driver: keysight-33600a, address: "TCPIP0::gen2.example::5025::SOCKET"}
  gen3: {driver: siglent-sdg6000x, address: "TCPIP0::gen3.example::INSTR"}
  rf: {driver: siglent-sdg6000x, address: "TCPIP0::rf.example::INSTR"}
  psu1: {driver: rigol-dp832, address: "TCPIP0::psu1.example::INSTR"}
  psu2: {driver: keysight-e36312a, address: "TCPIP0::psu2.example::5025::SOCKET"}
  meter: {driver: keithley-dmm6500, address: "TCPIP0::meter.example::5025::SOCKET", calibration-due: 2030-06-30}
  switch: {driver: keysight-daq970a, address: "TCPIP0::switch.example::5025::SOCKET"}
  chamber: {driver: thermostream, address: "TCPIP0::chamber.example::gpib0,1::INSTR"} # Behind a LAN-to-GPIB gateway.
  i2c:
    driver: scpi-i2c
    address: "TCPIP0::i2c.example::5025::SOCKET"
    settings: {write: "I2C:WRITE {address},{bytes}", acknowledged: "I2C:ACK?", clock-command: "I2C:FREQ", clock: 100 kHz}
  # Or, on this computer's own bus: {driver: linux-i2c, address: /dev/i2c-1, settings: {clock: 100 kHz}}
  # Or, for a part that takes 400 kHz: {driver: red-pitaya, address: "TCPIP0::i2c.example::5000::SOCKET"}

# The generators share a 10 MHz reference and a trigger line. This channel goes to the scope's external trigger.
trigger: {from: gen3.2}

supplies:
  VCC12: {from: psu1.2}
  VCC5: {from: psu1.1}
  BRIGHT: {from: psu1.3}
  ABL: {from: psu2.1}
  VCC9: {from: psu1.2}

# Each gain, delay, loss and shunt below is the simulated board's. Measure your own, and put them in their place.
drives:
  - {pin: RIN, from: gen1.1, close: [102], gain: 0.985, delay: 6.2 ns, loss: {400 MHz: 0.8 dB}}
  - {pin: RIN, from: rf.1, close: [101, 102], gain: 0.985, delay: 6.8 ns, loss: {400 MHz: 0.96 dB}}
  - {pin: GIN, from: gen1.1, close: [103], gain: 0.991, delay: 6.3 ns, loss: {400 MHz: 0.8 dB}}
  - {pin: GIN, from: rf.1, close: [101, 103], gain: 0.991, delay: 6.9 ns, loss: {400 MHz: 0.96 dB}}
  - {pin: BIN, from: gen1.1, close: [104], gain: 0.979, delay: 6.4 ns, loss: {400 MHz: 0.8 dB}}
  - {pin: BIN, from: rf.1, close: [101, 104], gain: 0.979, delay: 7 ns, loss: {400 MHz: 0.96 dB}}
  - {pin: SOG, from: gen1.2, gain: 0.994, delay: 5.4 ns}
  - {pin: CP, from: gen2.1, gain: 1.988, delay: 7.1 ns}
  - {pin: ROSD, from: gen2.2, close: [105], gain: 1.992, delay: 7.3 ns}
  - {pin: GOSD, from: gen2.2, close: [105], gain: 1.992, delay: 7.3 ns}
  - {pin: BOSD, from: gen2.2, close: [105], gain: 1.992, delay: 7.3 ns}
  - {pin: BLK, from: gen3.1, close: [107], gain: 2.008, delay: 7.3 ns}
  - {pin: RET, from: gen3.1, close: [108], gain: 2.008, delay: 7.5 ns}
  - {pin: BIAS, from: psu2.2, close: [110]}
  - {pin: HIN, from: gen2.2, close: [106], gain: 1.992, delay: 7.3 ns}
  - {pin: VIN, from: gen3.1, close: [109], gain: 2.008, delay: 7.3 ns}
  - {pin: DAC1, from: gen3.1, draws: 1 mA, close: [111]}
  - {pin: DAC1, from: psu2.3, through: 1 kΩ, close: [112]}
  - {pin: DAC2, from: gen3.1, draws: 1 mA, close: [111]}
  - {pin: DAC2, from: psu2.3, through: 1 kΩ, close: [112]}
  - {pin: DAC3, from: gen3.1, draws: 1 mA, close: [111]}
  - {pin: DAC3, from: psu2.3, through: 1 kΩ, close: [112]}
  - {pin: DAC4, from: gen3.1, draws: 1 mA, close: [111]}
  - {pin: DAC4, from: psu2.3, through: 1 kΩ, close: [112]}
  - {pin: DAC5, from: gen3.1, draws: 1 mA, close: [111]}
  - {pin: DAC5, from: psu2.3, through: 1 kΩ, close: [112]}

probes:
  - {pin: ROUT, to: scope.1, ratio: 10, termination: 50 Ω, gain: 1.006, delay: 5 ns, loss: {400 MHz: 0.32 dB}}
  - {pin: GOUT, to: scope.2, ratio: 10, termination: 50 Ω, gain: 0.993, delay: 5.1 ns, loss: {400 MHz: 0.32 dB}}
  - {pin: BOUT, to: scope.3, ratio: 10, termination: 50 Ω, gain: 1.003, delay: 5.2 ns, loss: {400 MHz: 0.32 dB}}
  - {pin: SYNC, to: scope.1, ratio: 10, termination: 50 Ω, close: [211], gain: 1.006, delay: 5.6 ns}
  - {pin: VDET, to: scope.1, ratio: 10, termination: 50 Ω, close: [212], gain: 1.006, delay: 5.8 ns}
  - {pin: RIN, to: scope.4, termination: 50 Ω, close: [201], gain: 0.989, delay: 8.2 ns, loss: {400 MHz: 0.64 dB}}
  - {pin: GIN, to: scope.4, termination: 50 Ω, close: [202], gain: 0.989, delay: 8.2 ns, loss: {400 MHz: 0.64 dB}}
  - {pin: BIN, to: scope.4, termination: 50 Ω, close: [203], gain: 0.989, delay: 8.2 ns, loss: {400 MHz: 0.64 dB}}
  - {pin: SOG, to: scope.4, termination: 50 Ω, close: [204], gain: 0.989, delay: 8.2 ns, loss: {400 MHz: 0.64 dB}}
  - {pin: CP, to: scope.4, ratio: 10, termination: 50 Ω, close: [205], gain: 0.996, delay: 7.6 ns}
  - {pin: ROSD, to: scope.4, ratio: 10, termination: 50 Ω, close: [206], gain: 0.996, delay: 7.6 ns}
  - {pin: BLK, to: scope.4, ratio: 10, termination: 50 Ω, close: [207], gain: 0.996, delay: 7.6 ns}
  - {pin: RET, to: scope.4, ratio: 10, termination: 50 Ω, close: [208], gain: 0.996, delay: 7.6 ns}
  - {pin: GOSD, to: scope.4, ratio: 10, termination: 50 Ω, close: [213], gain: 0.996, delay: 7.6 ns}
  - {pin: BOSD, to: scope.4, ratio: 10, termination: 50 Ω, close: [214], gain: 0.996, delay: 7.6 ns}
  - {pin: HIN, to: scope.4, ratio: 10, termination: 50 Ω, close: [209], gain: 0.996, delay: 7.6 ns}
  - {pin: VIN, to: scope.4, ratio: 10, termination: 50 Ω, close: [210], gain: 0.996, delay: 7.6 ns}
  - {pin: ROUT, to: meter, close: [301]}
  - {pin: GOUT, to: meter, close: [302]}
  - {pin: BOUT, to: meter, close: [303]}
  - {pin: DAC1, to: meter, close: [304]}
  - {pin: DAC2, to: meter, close: [305]}
  - {pin: DAC3, to: meter, close: [306]}
  - {pin: DAC4, to: meter, close: [307]}
  - {pin: DAC5, to: meter, close: [308]}
  - {pin: VCC12, to: meter, shunt: 1.003 Ω, close: [309]}
  - {pin: VCC5, to: meter, shunt: 0.998 Ω, close: [310]}
  - {pin: VCC9, to: meter, shunt: 1.003 Ω, close: [309]}
  - {pin: DAC1, to: meter, shunt: 1 kΩ, close: [311]}
  - {pin: DAC2, to: meter, shunt: 1 kΩ, close: [312]}
  - {pin: DAC3, to: meter, shunt: 1 kΩ, close: [313]}
  - {pin: DAC4, to: meter, shunt: 1 kΩ, close: [314]}
  - {pin: DAC5, to: meter, shunt: 1 kΩ, close: [315]}
