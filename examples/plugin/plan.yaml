format: 1
plan: REF25
device: device.yaml
defaults:
  supplies: {VIN: 5 V}
rows:
  - symbol: Vref
    name: Output voltage
    measure: {voltage: VREF}
    limits: {min: 2.49, typ: 2.5, max: 2.51, unit: V}

  - symbol: Vn
    name: Wander
    measure: {wander: VREF, readings: 10}
    limits: {max: 1, unit: mV}
