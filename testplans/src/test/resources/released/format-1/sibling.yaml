format: 1
plan: Sibling
extends: plan.yaml
without: [ΔTr, ΔTf]
borrowed: {rows: all, except: [Icc1], note: Taken from the parent.}
rows:
  - {symbol: Icc1, limits: {max: 120 mA}}
  - {symbol: Vdc, after: Icc2, measure: {voltage: OUT}, limits: {typ: 1.8 V}}
