# The station: your instruments, and how the socket board connects them to the part's pins.
# Put in your own addresses, then try it with: rowcall check plan.yaml --station station.yaml
format: 1
station: Regulator bench

instruments:
  psu: {driver: keysight-e36312a, address: "TCPIP0::psu.example::5025::SOCKET"}
  meter: {driver: keysight-34465a, address: "TCPIP0::meter.example::5025::SOCKET"}
  switch: {driver: keysight-34980a, address: "TCPIP0::switch.example::5025::SOCKET"}

# The output that feeds each of the device's supplies.
supplies:
  VIN: {from: psu.1}

# Each way to drive or load a pin. 'close' lists the relays that make the path.
drives:
  - {pin: EN, from: psu.2}
  - {pin: VOUT, from: psu.3, draws: 50 mA, close: [1001]} # A current sink: 50 mA for each volt.

# Each way to measure one. With a 'shunt', the meter reads a current.
probes:
  - {pin: VOUT, to: meter, close: [1002]}
  - {pin: VIN, to: meter, shunt: 4.99 Ω, close: [1003]}
