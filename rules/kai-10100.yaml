# The KAI-10100's requirements that stand in notes and prose.
format: 1
sensors: KAI-10100
rules:
  - id: kai-10100-substrate-not-for-mode
    category: dc-bias
    severity: error
    cite: [DC Bias Operating Conditions, Timing Modes, Electronic Shuttering]
    pins: SUB
    value: pin.dc
    cases:
      - min: mode_substrate * 0.95
        message: SUB reaches {value}; in {mode.readout} it must follow {mode_reference} ({mode_substrate})
      # The text allows a higher bias, as a trade of charge capacity for protection against blooming.
      - equals: mode_substrate
        within: if(mode.readout == 'FD16', 0.35 V, 0.1 V)
        severity: warning
        message: SUB reaches {value}; in {mode.readout} it should follow {mode_reference} ({mode_substrate})
    assumption: >-
      The datasheet gives these levels no tolerance. We warn beyond 0.1 V from SUBS or SUBV, and beyond SUB15's 0.35 V
      from 15 V. More than 5 % under is past a regulator's tolerance, so we take it for the wrong level.
    summary: the substrate is at SUBS in FA, at SUBV in FB2 and FB4, and at 15 V in FD16
    why: Binning adds photodiodes into one vertical cell, which overflows unless a higher bias makes each hold less.
    help: Set the substrate's rail from SUBS in FA, from SUBV in FB2 and FB4, and to 15 V in FD16.

  - id: kai-10100-esd-not-tied-to-vertical-low
    category: dc-bias
    severity: warning
    cite: DC Bias Operating Conditions
    pins: ESD
    against: vertical
    require: pin.dc == other.low
    message: ESD and the low level of {other} can differ; they should be tied together
    summary: ESD is tied to the vertical drivers' low rail
    why: Separate rails drift and ramp apart, and a gate that gets below ESD turns the protection circuit on.
    help: Name the same rail for ESD and for every vertical low level.

  - id: kai-10100-reference-driven
    category: dc-bias
    severity: error
    cite: [DC Bias Operating Conditions, Supplied Voltage Levels]
    pins: references
    when: given(pin.dc)
    require: not given(pin.dc)
    message: "{pin} is tied to {pin.dc}; the sensor sets this pin itself"
    summary: COG, SUBS and SUBV are not driven
    why: A supply or a short overrides the level that the sensor makes, and loads the circuit behind it.
    help: COG takes only a bypass capacitor, and SUBS and SUBV only a buffer. Their measured values go under `device`.

  - id: kai-10100-reference-loaded
    category: dc-bias
    severity: warning
    cite: Power-up Sequence
    pins: SUBS, SUBV
    require: pin.buffered
    message: "{pin} is not buffered; it should drive only a high impedance"
    summary: the substrate references drive only a high impedance
    why: A load pulls the reference off the value that the maker set for this sensor.
    help: Put a voltage follower between {pin} and the substrate's driver.

  - id: kai-10100-reference-unused
    category: dc-bias
    severity: warning
    cite: Electronic Shuttering
    cases:
      - pins: SUBS
        when: pin.open and mode.readout == 'FA'
      - pins: SUBV
        when: pin.open and four_phase
    require: not pin.open
    message: "{pin} is open; in {mode.readout} the substrate should follow it"
    summary: the mode's substrate reference is fed back to SUB
    why: Each sensor has its own best bias, so a fixed one has to be set again whenever the sensor is changed.
    help: Buffer {pin} and feed it to SUB.

  - id: kai-10100-horizontal-phase-wrong
    category: mode
    severity: error
    cite: Pin Description and Device Orientation
    pins: H4L
    against: H4
    when: stated(pin.phase) and stated(other.phase) and pin.phase in ['H3', 'H4'] and other.phase in ['H3', 'H4']
    require: pin.phase == other.phase
    message: H4L is driven by {pin.phase} and H4 by {other.phase}; they have to run together
    summary: where a board names their phases, H4L has the same one as H4
    why: H4L is the last gate of phase 4, brought out by itself only so that its edge can be faster.
    help: Drive H4L from the phase that drives H4.

  - id: kai-10100-output-load-high
    category: capacitance
    severity: warning
    cite: Imaging Performance
    pins: outputs
    value: pin.load
    max: 12.5 pF * 30 MHz / pixel_clock
    assumption: The bandwidth is given into 10 pF, at 30 MHz; we warn 25 % above that, and allow more at a slower clock.
    summary: an output's load leaves it the bandwidth that the pixel rate needs
    why: The load and the output impedance form a low-pass filter, which smears each pixel into the next.
    help: Put a buffer next to {pin}, so that its load is {allowed}.

  - id: kai-10100-flush-too-short
    category: timing
    severity: warning
    cite: FA Frame Rate
    when: mode.readout == 'FA'
    value: flush_lines
    min: 723
    assumption: The formula flushes 800 lines and sets no minimum; we ask for the 723 that one of the four fields takes.
    summary: in FA the vertical register is flushed before the first field
    why: Smear and dark charge gather in the register during the exposure, and what stays adds to the first field alone.
    help: Set flush_lines to 800.
