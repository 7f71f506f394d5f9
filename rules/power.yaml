# Rules that hold at every instant while the rails ramp.
format: 1
rules:
  - id: power-up-beyond-absolute-maximum
    category: power-sequence
    severity: error
    absolute: true
    rows: [absolute-voltage, absolute-difference]
    during: power-up
    summary: the absolute maximum ratings hold at every instant of power-up
    why: A rail that comes up before the one that it is rated against turns on a protection junction, which can latch.
    help: Start this rail after the one that it is measured from has settled.

  - id: power-down-beyond-absolute-maximum
    category: power-sequence
    severity: error
    absolute: true
    rows: [absolute-voltage, absolute-difference]
    during: power-down
    summary: the absolute maximum ratings hold at every instant of power-down
    why: A rail that outlasts the one that it is rated against turns on a protection junction, which can latch.
    help: Bring this rail down before the one that it is measured from.

  - id: power-up-level-wrong
    category: power-sequence
    severity: error
    absolute: true
    rows: sequence-level
    during: power-up
    summary: the levels that the datasheet sets for sequencing hold at every instant of power-up
    why: The sensor's protection and substrate junctions stay reverse biased only while these levels hold.
    help: Delay this rail, or bring up the one that it depends on sooner.

  - id: power-down-level-wrong
    category: power-sequence
    severity: error
    absolute: true
    rows: sequence-level
    during: power-down
    summary: the levels that the datasheet sets for sequencing hold at every instant of power-down
    why: The sensor's protection and substrate junctions stay reverse biased only while these levels hold.
    help: Bring this rail down sooner, or hold up the one that it depends on for longer.

  - id: power-up-out-of-order
    category: power-sequence
    severity: error
    rows: sequence-order
    during: power-up
    summary: rails come up in the datasheet's order
    why: Until the protection and substrate biases are there, other pins can inject current into the die.
    help: Start this rail later, at the far corner of every delay and ramp.

  - id: power-down-out-of-order
    category: power-sequence
    severity: warning
    rows: sequence-order
    during: power-down
    assumption: The datasheet's text orders only power-up; we take power-down to be its reverse.
    summary: rails go down in the reverse of the datasheet's order
    why: Once the protection and substrate biases are gone, other pins can inject current into the die.
    help: Bring this rail down sooner, at the far corner of every delay and ramp.

  - id: shutter-pulsed-too-early
    category: power-sequence
    severity: error
    rows: first-shutter
    summary: the first shutter pulse waits until the protection bias is stable
    why: The pulse couples into every gate, and the protection circuit can latch if its bias is still moving.
    help: Hold the shutter off until {limit} or later.
