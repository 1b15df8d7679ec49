format: 1
device: M61316SP
extends: M61311SP

rows:
  - symbol: BW
    limits: {typ: 150, unit: MHz}
    note: Not in the table. The feature list gives 150 MHz for the M61316SP and 200 MHz for the M61311SP.
