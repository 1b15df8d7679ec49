format: 1
device: M52746SP
extends: M52745SP
without: [ΔTr, ΔTf]

borrowed:
  - rows: all
    except: [SS-NV, SS-SV, TDS-F, TDS-R]
    note: Our copy lacks the table; conditions and limits are the M52745SP's.

bins:
  - {hard: 4, soft: 40, name: Supply, rows: [Icc1, Icc2, Iccps, SKV]}
  - {hard: 5, soft: 50, name: Range, rows: [Vomax, Vimax]}
  - {hard: 5, soft: 51, name: Gain, rows: [Gv..ΔABL2]}
  - {hard: 5, soft: 52, name: Black level, rows: [VB1..ΔVB3]}
  - {hard: 6, soft: 60, name: Speed, rows: [Fc1..Tf]}
  - {hard: 7, soft: 70, name: Clamp, rows: [VthCP..PDCL]}
  - {hard: 7, soft: 71, name: OSD and blanking, rows: [OTr..VthRET]}
  - {hard: 8, soft: 80, name: Sync, rows: [SS-NV..TDS-R]}

# The notes print these limits, and those of SS-NV and SS-SV.
rows:
  - {symbol: TDS-F, limits: {max: 90, unit: ns}}
  - {symbol: TDS-R, limits: {max: 90, unit: ns}}
