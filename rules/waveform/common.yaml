# Checks of captures that are common to all sensors. Most check measured values against the same rows and rules as
# the declared ones, and take their limits, severity and citations from those. `duties` says which values.
format: 1
stage: waveform
rules:
  - id: waveform-timing-out-of-range
    category: waveform
    severity: error
    settings: {duties: timing}
    source: {document: the board file, section: captures}
    summary: every measured time and count stays within the datasheet's limits
    why: One short pulse or missing clock in a frame spoils that frame, and a timing table cannot show it.
    help: Correct the timing generator at the time given.

  - id: waveform-bias-out-of-range
    category: waveform
    severity: error
    settings: {duties: [dc, level]}
    source: {document: the board file, section: captures}
    summary: a measured bias stays within its operating range, ripple and spikes included
    why: The sensor sees the voltage at its pin, not the one that the regulator was set to.
    help: Correct the supply, or its filtering.

  - id: waveform-clock-low-out-of-range
    category: waveform
    severity: error
    settings: {duties: low}
    source: {document: the board file, section: captures}
    summary: every measured low level of a clock stays within its operating range
    why: The low level sets the barrier between charge packets, and droop under load moves it.
    help: Correct the driver's low rail, or the drop between it and the pin.

  - id: waveform-clock-mid-out-of-range
    category: waveform
    severity: error
    settings: {duties: mid}
    source: {document: the board file, section: captures}
    summary: every measured middle level of a clock stays within its operating range
    why: The middle level sets the depth of the wells in the vertical register.
    help: Correct the driver's middle rail, or the drop between it and the pin.

  - id: waveform-clock-high-out-of-range
    category: waveform
    severity: error
    settings: {duties: high}
    source: {document: the board file, section: captures}
    summary: every measured high level of a clock stays within its operating range
    why: Too low a level leaves charge behind; too high a one stresses the gate.
    help: Correct the driver's high rail, or the drop between it and the pin.

  - id: waveform-clock-swing-out-of-range
    category: waveform
    severity: error
    settings: {duties: [amplitude, step]}
    source: {document: the board file, section: captures}
    summary: every measured swing of a clock stays within its operating range
    why: A driver that is too slow for its load never reaches its rails, and charge transfer depends on the swing.
    help: Correct the driver's rails, or give it less to drive.

  - id: waveform-shutter-level-out-of-range
    category: waveform
    severity: error
    settings: {duties: pulse}
    source: {document: the board file, section: captures}
    summary: every measured shutter pulse stays within its operating range
    why: Too low a pulse leaves charge in the photodiodes; too high a one can break down the substrate junction.
    help: Correct the shutter driver's rail.

  - id: waveform-peak-out-of-range
    category: waveform
    severity: error
    settings: {duties: voltage}
    source: {document: the board file, section: captures}
    summary: the highest and lowest samples of a pin stay within its ratings
    why: One brief excursion past a rating can break down a gate oxide or turn on a protection junction.
    help: Add series damping at the driver, or move the level away from the limit.

  - id: waveform-rings-too-far
    category: waveform
    severity: error
    settings: {duties: [overshoot, undershoot]}
    source: {document: the board file, section: captures}
    summary: every measured overshoot and undershoot stays within its limit
    why: Ringing past a level injects charge into the signal, or turns on a protection junction.
    help: Add series damping at the driver.

  - id: waveform-rise-time-out-of-range
    category: waveform
    severity: error
    settings: {duties: rise}
    source: {document: the board file, section: captures}
    summary: every measured rise time stays within its limits
    why: A slow edge eats into the transfer; a fast one makes spurious charge and bounces the substrate.
    help: Change the driver or its series resistor.

  - id: waveform-fall-time-out-of-range
    category: waveform
    severity: error
    settings: {duties: fall}
    source: {document: the board file, section: captures}
    summary: every measured fall time stays within its limits
    why: A slow edge eats into the transfer; a fast one makes spurious charge and bounces the substrate.
    help: Change the driver or its series resistor.

  - id: waveform-power-level-wrong
    category: waveform
    severity: error
    settings: {duties: ramp-level}
    source: {document: the board file, section: captures}
    assumption: >-
      We allow each channel its noise, and 1 % of its largest voltage as an error of its zero. In a rule's `when`, a
      level that is not captured counts as stable from the start.
    summary: the ratings and sequencing levels hold at every sample of a captured power-up or power-down
    why: Real rails ramp at rates set by their loads, and one that gets ahead turns on a protection junction.
    help: Delay this rail, or bring up the one that it is measured from sooner; in power-down, the reverse.

  - id: waveform-power-out-of-order
    category: waveform
    severity: error
    settings: {duties: ramp-order}
    source: {document: the board file, section: captures}
    assumption: >-
      We take a rail to leave 0 V at 2 % of its level, and to be stable within 2 % of it. In a rule's `when`, a level
      that is not captured counts as stable from the start.
    summary: captured rails come up in the datasheet's order, and go down in its reverse
    why: Until the protection and substrate biases are there, other pins can inject current into the die.
    help: Start this rail later; in power-down, bring it down sooner.

  - id: waveform-event-missing
    category: waveform
    severity: error
    settings: {duties: missing}
    source: {document: the board file, section: captures}
    assumption: >-
      The datasheet prints no limit for this; we fail it because such a camera cannot work. A clock that runs through
      the readout may be still for a planned frame less a tenth of the readout. An event that comes once a frame must
      occur within one frame, and again within one and a half. Time in which all the clocks are stopped does not count;
      a stop of a whole frame fails in the middle of the first readout, and warns after it.
    summary: in every planned frame each running clock switches, and each three-level clock reaches its third level
    why: >-
      With no third level the photodiodes are never read, and with no vertical, horizontal or reset clock no pixel
      reaches the output. No pulse is too short then, because there is none.
    help: >-
      Correct the timing generator. If it waits on purpose, give the board's `exposure`, or leave the wait out of the
      capture's `window`.

  - id: waveform-gate-stuck-active
    category: waveform
    severity: error
    settings: {duties: stuck}
    source: {document: the board file, section: captures}
    assumption: >-
      The datasheet prints no limit for this; we fail it because such a camera cannot work. The gate may be active for
      a planned frame less a tenth of the readout, and for any time in which all the clocks are stopped.
    summary: the shutter, a dump gate or an exposure gate is not active for a whole frame
    why: The gate drains all the charge, so the image is black. A gate that stays at rest is no fault.
    help: Correct the timing generator. If the gate's driver inverts, give its signal `invert`.

  - id: waveform-level-unknown
    category: waveform
    severity: error
    settings: {duties: unknown}
    source: {document: the board file, section: captures}
    summary: a mapped logic signal is never X or Z, or at a code that has no level, inside the window
    why: The driver will put some level on the pin, and the simulation cannot say which.
    help: Reset the register that drives it, or start the capture's `window` after reset.

  - id: waveform-differs-from-plan
    category: waveform
    severity: warning
    settings: {duties: plan, tolerances: {time: 1 %, level: 2 %, edge: 20 %}}
    source: {document: the board file, section: captures}
    assumption: >-
      We take a capture to agree with the plan within 1 % of a time, 2 % of the pin's largest voltage, and 20 % of an
      edge time or an overlap.
    summary: what a capture shows is what the board plans
    why: Every other check rests on the plan, so it proves little of hardware that does something else.
    help: Correct the plan or the design, whichever is wrong.

  - id: waveform-shows-nothing
    category: waveform
    severity: error
    settings: {duties: nothing}
    source: {document: the board file, section: captures}
    summary: each capture shows something that a limit can be checked against
    why: A dead simulation or a wrong window would otherwise look like a clean one.
    help: Check the capture's `window` and `signals`; `drc inspect FILE` shows which signals move.
