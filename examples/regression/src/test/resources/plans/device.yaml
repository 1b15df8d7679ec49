# The simulator finds its model by the name LDO33, an invented regulator.
format: 1
device: LDO33
supplies:
  VIN: {number: 1, max: 6 V, current-limit: 250 mA}
pins:
  EN: {number: 3, max: 6 V}
  VOUT: {number: 5, load: {max: 200 mA}}
