format: 1
device: M61316SP
title: Bus-controlled video pre-amplifier with video detector and four DACs, 150 MHz
extends: M61311SP
