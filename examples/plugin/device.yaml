format: 1
device: REF25
title: 2.5 V reference (invented)
supplies:
  VIN: {max: 6 V, current-limit: 10 mA}
pins:
  VREF: {}
