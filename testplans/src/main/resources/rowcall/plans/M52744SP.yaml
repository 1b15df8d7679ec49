format: 1
device: M52744SP
extends: M52743SP # The two share one table.
