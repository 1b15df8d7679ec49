format: 1
device: M52746SP
extends: M52745SP
temperature: {max: 75 °C}
registers:
  external: ~
