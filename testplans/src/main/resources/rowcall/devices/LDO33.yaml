# The device: what the datasheet says of the part itself. LDO33 is an invented 3.3 V, 150 mA regulator.
format: 1
device: LDO33
title: 3.3 V, 150 mA low-dropout regulator (tutorial)

# In power-up order. 'max' is the absolute maximum rating: no row, search or sweep may go past it.
supplies:
  VIN: {number: 1, max: 6 V, current-limit: 250 mA}
temperature: {min: -40 °C, max: 125 °C}

# A pin can be driven only within its 'min' (0 V unless given) and 'max', and loaded only within its 'load'.
pins:
  EN: {number: 3, max: 6 V}
  VOUT: {number: 5, load: {max: 200 mA}}
