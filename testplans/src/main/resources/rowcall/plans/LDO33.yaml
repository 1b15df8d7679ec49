# The plan: the datasheet's electrical table, one entry a row.
format: 1
device: LDO33

# The conditions in the table's heading. Every row starts from these, never from the row before it.
defaults:
  supplies: {VIN: 5 V}
  inputs: {EN: 2.5 V, VOUT: 1 mA} # A voltage drives a pin; a current loads it.

rows:
  - symbol: Vout
    name: Output voltage
    measure: {voltage: VOUT}
    limits: {min: 3.234, typ: 3.3, max: 3.366, unit: V}

  # 'change' measures twice, and gives the reading at 'to' less the reading at 'from'.
  - symbol: ΔVline
    name: Line regulation
    measure: {change: {voltage: VOUT}, vary: VIN, from: 3.8 V, to: 5.5 V}
    limits: {min: -8, typ: 1.7, max: 8, unit: mV}

  - symbol: ΔVload
    name: Load regulation
    measure: {change: {voltage: VOUT}, vary: VOUT, from: 150 mA, to: 1 mA}
    limits: {min: 0, typ: 15, max: 40, unit: mV}

  # 'search' turns one condition until another measurement changes. It gives that condition's value
  # there, or what 'read' measures there. Dropout is input less output, once the output is 100 mV down.
  - symbol: Vdrop
    name: Dropout voltage
    inputs: {VOUT: 150 mA}
    measure:
      subtract:
        - search: {vary: VIN, from: 4.5 V, to: 2.8 V, resolution: 5 mV}
          until: {voltage: VOUT, moves: 100 mV}
        - search: {vary: VIN, from: 4.5 V, to: 2.8 V, resolution: 5 mV}
          until: {voltage: VOUT, moves: 100 mV}
          read: {voltage: VOUT}
    limits: {typ: 180, max: 300, unit: mV}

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
