# Rows without limits, for redrawing the datasheet's typical curves. Each curve is one sweep:
#   rowcall sweep examples/curves.yaml --only Vo --vary main=0..255:15
#   rowcall sweep examples/curves.yaml --only Gf --vary SG3.frequency=1e6,10e6,25e6..300e6:25e6
format: 1
plan: curves
extends: M52745SP
without: [all]
bins: ~

rows:
  - symbol: Vo
    name: Output amplitude
    inputs: {RGB: SG1}
    measure: {amplitude: OUT}
    limits: {unit: Vp-p}

  - symbol: Vb
    name: Output DC voltage
    measure: {voltage: OUT}
    limits: {unit: V}

  - symbol: Gf
    name: Gain for a sine
    setup: unclamped
    inputs: {RGB: SG3}
    bus: {main: B9H} # About 4 V out
    measure: {gain: OUT}
    limits: {unit: dB}
