"""Drives a served rack with PyVISA-py alone, and prints what it reads as name=value.

Arguments: the VXI-11 core port or 0, then name=address for each instrument.
"""
import sys

import pyvisa
from pyvisa_py.protocols import rpc

core_port = int(sys.argv[1])
addresses = dict(argument.split("=", 1) for argument in sys.argv[2:])
if core_port:
    # The simulator could not have port 111, so whatever listens there is not ours to ask.
    def connect(self, host, program, version, open_timeout=5000):
        rpc.RawTCPClient.__init__(self, host, program, version, core_port, open_timeout)

    rpc.TCPClient.__init__ = connect
    addresses = {name: address.replace(f",{core_port}::", "::") for name, address in addresses.items()}

manager = pyvisa.ResourceManager("@py")
rack = {
    name: manager.open_resource(address, read_termination="\n", write_termination="\n", timeout=20000)
    for name, address in addresses.items()
}
for name, instrument in rack.items():
    print(f"{name}={instrument.query('*IDN?')}")

# 1 V at 1 MHz from the RF source, through the board's relays to the scope's fourth channel.
rack["switch"].query("ROUT:CLOS (@1001,1002,2001);*OPC?")
rack["rf"].query("FREQ 1E6;POW 3.98;:OUTP ON;*OPC?")
scope = rack["scope"]
scope.write(":CHAN4:IMP FIFT;SCAL 0.2;:TIM:SCAL 1E-6;:WAV:SOUR CHAN4;FORM WORD;POIN 50000")
scope.query(":DIG CHAN4;*OPC?")
preamble = scope.query_ascii_values(":WAV:PRE?")
codes = scope.query_binary_values(":WAV:DATA?", datatype="H", is_big_endian=True)
volts = [(code - preamble[9]) * preamble[7] + preamble[8] for code in codes]
print(f"points={len(volts)}")
print(f"peak-to-peak={(8 * sum(v * v for v in volts) / len(volts)) ** 0.5}")

# A message of many packets, and then one that is wrong.
generator = rack["gen1"]
generator.write("DATA:ARB:DAC long," + ",".join(str(i - 10000) for i in range(20000)))
print(f"samples={generator.query('FUNC:ARB long;:FUNC:ARB:POIN?')}")
generator.write("VOLTA 1")
print(f"error={generator.query('SYST:ERR?')}")
manager.close()
