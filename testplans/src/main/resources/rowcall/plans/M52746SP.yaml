format: 1
device: M52746SP
extends: M52745SP
without: [ΔTr, ΔTf]

borrowed:
  - rows: all
    except: [SS-NV, SS-SV, TDS-F, TDS-R]
    note: Our copy lacks the table; conditions and limits are the M52745SP's.

# The notes print these limits, and those of SS-NV and SS-SV.
rows:
  - {symbol: TDS-F, limits: {min: ~, max: 90, unit: ns}}
  - {symbol: TDS-R, limits: {min: ~, max: 90, unit: ns}}
