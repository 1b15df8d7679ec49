package rowcall.simulator.ic.preamp;

import rowcall.simulator.signal.Steps;

/** What the OSD asks of one channel: a gate that blanks the video, and a share of the OSD level to add. */
record Overlay(Steps blanking, Steps light) {}
