# Keysight instruments, around the socket board of docs/board.md. It serves every bundled pre-amplifier plan.
# The host names are placeholders. Put in your own, then follow docs/instruments.md.
format: 1
station: Keysight bench

instruments:
  scope: {driver: keysight-infiniivision, address: "TCPIP0::scope.example::hislip0::INSTR", calibration-due: 2030-06-30}
  gen1: {driver: keysight-33600a, address: "TCPIP0::gen1.example::5025::SOCKET"}
  gen2: {driver: keysight-33600a, address: "TCPIP0::gen2.example::5025::SOCKET"}
  gen3: {driver: keysight-33600a, address: "TCPIP0::gen3.example::5025::SOCKET"}
  rf: {driver: keysight-n51xx, address: "TCPIP0::rf.example::5025::SOCKET"}
  psu1: {driver: keysight-e36312a, address: "TCPIP0::psu1.example::5025::SOCKET"}
  psu2: {driver: keysight-e36312a, address: "TCPIP0::psu2.example::5025::SOCKET"}
  meter: {driver: keysight-34465a, address: "TCPIP0::meter.example::5025::SOCKET", calibration-due: 2030-06-30}
  switch: {driver: keysight-34980a, address: "TCPIP0::switch.example::5025::SOCKET"}
  chamber: {driver: watlow-f4t, address: "TCPIP0::chamber.example::5025::SOCKET", settings: {lowest: -40 °C, highest: 100 °C}}
  i2c:
    driver: scpi-i2c
    address: "TCPIP0::i2c.example::5025::SOCKET"
    settings: {write: "I2C:WRITE {address},{bytes}", acknowledged: "I2C:ACK?", clock-command: "I2C:FREQ", clock: 100 kHz}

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
  - {pin: RIN, from: gen1.1, close: [1002], gain: 0.985, delay: 6.2 ns, loss: {400 MHz: 0.8 dB}}
  - {pin: RIN, from: rf.1, close: [1001, 1002], gain: 0.985, delay: 6.8 ns, loss: {400 MHz: 0.96 dB}}
  - {pin: GIN, from: gen1.1, close: [1003], gain: 0.991, delay: 6.3 ns, loss: {400 MHz: 0.8 dB}}
  - {pin: GIN, from: rf.1, close: [1001, 1003], gain: 0.991, delay: 6.9 ns, loss: {400 MHz: 0.96 dB}}
  - {pin: BIN, from: gen1.1, close: [1004], gain: 0.979, delay: 6.4 ns, loss: {400 MHz: 0.8 dB}}
  - {pin: BIN, from: rf.1, close: [1001, 1004], gain: 0.979, delay: 7 ns, loss: {400 MHz: 0.96 dB}}
  - {pin: SOG, from: gen1.2, gain: 0.994, delay: 5.4 ns}
  - {pin: CP, from: gen2.1, gain: 1.988, delay: 7.1 ns}
  - {pin: ROSD, from: gen2.2, close: [1005], gain: 1.992, delay: 7.3 ns}
  - {pin: GOSD, from: gen2.2, close: [1005], gain: 1.992, delay: 7.3 ns}
  - {pin: BOSD, from: gen2.2, close: [1005], gain: 1.992, delay: 7.3 ns}
  - {pin: BLK, from: gen3.1, close: [1007], gain: 2.008, delay: 7.3 ns}
  - {pin: RET, from: gen3.1, close: [1008], gain: 2.008, delay: 7.5 ns}
  - {pin: BIAS, from: psu2.2, close: [1010]}
  - {pin: HIN, from: gen2.2, close: [1006], gain: 1.992, delay: 7.3 ns}
  - {pin: VIN, from: gen3.1, close: [1009], gain: 2.008, delay: 7.3 ns}
  - {pin: DAC1, from: gen3.1, draws: 1 mA, close: [1011]}
  - {pin: DAC1, from: psu2.3, through: 1 kΩ, close: [1012]}
  - {pin: DAC2, from: gen3.1, draws: 1 mA, close: [1011]}
  - {pin: DAC2, from: psu2.3, through: 1 kΩ, close: [1012]}
  - {pin: DAC3, from: gen3.1, draws: 1 mA, close: [1011]}
  - {pin: DAC3, from: psu2.3, through: 1 kΩ, close: [1012]}
  - {pin: DAC4, from: gen3.1, draws: 1 mA, close: [1011]}
  - {pin: DAC4, from: psu2.3, through: 1 kΩ, close: [1012]}
  - {pin: DAC5, from: gen3.1, draws: 1 mA, close: [1011]}
  - {pin: DAC5, from: psu2.3, through: 1 kΩ, close: [1012]}

probes:
  - {pin: ROUT, to: scope.1, ratio: 10, termination: 50 Ω, gain: 1.006, delay: 5 ns, loss: {400 MHz: 0.32 dB}}
  - {pin: GOUT, to: scope.2, ratio: 10, termination: 50 Ω, gain: 0.993, delay: 5.1 ns, loss: {400 MHz: 0.32 dB}}
  - {pin: BOUT, to: scope.3, ratio: 10, termination: 50 Ω, gain: 1.003, delay: 5.2 ns, loss: {400 MHz: 0.32 dB}}
  - {pin: SYNC, to: scope.1, ratio: 10, termination: 50 Ω, close: [2011], gain: 1.006, delay: 5.6 ns}
  - {pin: VDET, to: scope.1, ratio: 10, termination: 50 Ω, close: [2012], gain: 1.006, delay: 5.8 ns}
  - {pin: RIN, to: scope.4, termination: 50 Ω, close: [2001], gain: 0.989, delay: 8.2 ns, loss: {400 MHz: 0.64 dB}}
  - {pin: GIN, to: scope.4, termination: 50 Ω, close: [2002], gain: 0.989, delay: 8.2 ns, loss: {400 MHz: 0.64 dB}}
  - {pin: BIN, to: scope.4, termination: 50 Ω, close: [2003], gain: 0.989, delay: 8.2 ns, loss: {400 MHz: 0.64 dB}}
  - {pin: SOG, to: scope.4, termination: 50 Ω, close: [2004], gain: 0.989, delay: 8.2 ns, loss: {400 MHz: 0.64 dB}}
  - {pin: CP, to: scope.4, ratio: 10, termination: 50 Ω, close: [2005], gain: 0.996, delay: 7.6 ns}
  - {pin: ROSD, to: scope.4, ratio: 10, termination: 50 Ω, close: [2006], gain: 0.996, delay: 7.6 ns}
  - {pin: BLK, to: scope.4, ratio: 10, termination: 50 Ω, close: [2007], gain: 0.996, delay: 7.6 ns}
  - {pin: RET, to: scope.4, ratio: 10, termination: 50 Ω, close: [2008], gain: 0.996, delay: 7.6 ns}
  - {pin: GOSD, to: scope.4, ratio: 10, termination: 50 Ω, close: [2013], gain: 0.996, delay: 7.6 ns}
  - {pin: BOSD, to: scope.4, ratio: 10, termination: 50 Ω, close: [2014], gain: 0.996, delay: 7.6 ns}
  - {pin: HIN, to: scope.4, ratio: 10, termination: 50 Ω, close: [2009], gain: 0.996, delay: 7.6 ns}
  - {pin: VIN, to: scope.4, ratio: 10, termination: 50 Ω, close: [2010], gain: 0.996, delay: 7.6 ns}
  - {pin: ROUT, to: meter, close: [3001]}
  - {pin: GOUT, to: meter, close: [3002]}
  - {pin: BOUT, to: meter, close: [3003]}
  - {pin: DAC1, to: meter, close: [3004]}
  - {pin: DAC2, to: meter, close: [3005]}
  - {pin: DAC3, to: meter, close: [3006]}
  - {pin: DAC4, to: meter, close: [3007]}
  - {pin: DAC5, to: meter, close: [3008]}
  - {pin: VCC12, to: meter, shunt: 1.003 Ω, close: [3009]}
  - {pin: VCC5, to: meter, shunt: 0.998 Ω, close: [3010]}
  - {pin: VCC9, to: meter, shunt: 1.003 Ω, close: [3009]}
  - {pin: DAC1, to: meter, shunt: 1 kΩ, close: [3011]}
  - {pin: DAC2, to: meter, shunt: 1 kΩ, close: [3012]}
  - {pin: DAC3, to: meter, shunt: 1 kΩ, close: [3013]}
  - {pin: DAC4, to: meter, shunt: 1 kΩ, close: [3014]}
  - {pin: DAC5, to: meter, shunt: 1 kΩ, close: [3015]}
