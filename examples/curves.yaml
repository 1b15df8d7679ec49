# Gain against frequency. Sweep the sine that this plan applies:
#   rowcall sweep examples/curves.yaml --vary SG3.frequency=1e6,10e6,25e6..300e6:25e6
format: 1
plan: curves
extends: M52745SP
without: [all]
bins: ~

rows:
  - symbol: Gf
    name: Gain for a sine
    setup: unclamped
    inputs: {RGB: SG3}
    bus: {main: B9H} # About 4 V out
    measure: {gain: OUT}
    limits: {unit: dB}
