format: 1
device: device.yaml

defaults:
  supplies: {VIN: 5 V}
  inputs: {EN: 2.5 V, VOUT: 1 mA}

rows:
  - symbol: Vout
    name: Output voltage at full load
    inputs: {VOUT: 150 mA}
    measure: {voltage: VOUT}
    limits: {min: 3.2, typ: 3.3, max: 3.4, unit: V}

  - symbol: Iq
    name: Quiescent current
    inputs: {VOUT: none}
    measure: {current: VIN}
    limits: {typ: 60, max: 100, unit: µA}

  - symbol: VthEN
    name: Enable threshold
    measure:
      search: {vary: EN, from: 0 V, to: 2.5 V, resolution: 10 mV}
      until: {voltage: VOUT, above: 1.5 V}
    limits: {min: 0.8, typ: 1.2, max: 1.6, unit: V}
