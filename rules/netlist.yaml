# The schematic against the datasheet's pin table and the board file. drc/netlist/checks carries these out.
# Every figure and pattern under `settings` is ours. Each is set once, and holds for all the rules here.
format: 1
stage: netlist
rules:
  - id: netlist-pin-name-wrong
    category: netlist
    severity: error
    cite_tables: pins
    summary: the symbol names each pad as the datasheet does
    why: Wires are drawn to names and copper goes to numbers, so a swapped or mirrored symbol looks right and is not.
    help: Renumber the symbol's pins from the datasheet's pin table.

  - id: netlist-pad-missing
    category: netlist
    severity: error
    cite_tables: pins
    summary: the symbol has every pad of the pin table
    why: A pad that the symbol lacks gets no net in the layout, and no warning from the schematic tool.
    help: Add the pad to the symbol, and connect {pin}.

  - id: netlist-pad-unknown
    category: netlist
    severity: error
    cite_tables: pins
    settings:
      mechanical_pads: 0?|(MP|MH|MNT|EP|PAD|SH|SHIELD)\d*
    assumption: We take a pad numbered 0, MP, MH, MNT, EP, PAD or SH to be mechanical, if it is open or grounded.
    summary: the symbol has no pad that the pin table lacks
    why: An extra pad means the symbol of another package or sensor, or a mistyped number.
    help: Correct the pad's number, or check that netlist.sensor names the sensor.

  - id: netlist-pad-unsure
    category: netlist
    severity: error
    cite_tables: pins
    summary: each pin's pads are known
    why: Where the pin table is garbled, names only a family, or numbers only the die, the right pad cannot be told.
    help: List the pads of {pin} under netlist.pads only as the sensor's maker or packager gives them.

  - id: netlist-pin-open
    category: netlist
    severity: error
    cite_tables: pins
    summary: every pad of a bias, clock or ground pin is connected to a fitted part
    why: A floating gate or supply drifts to any level, and none of the sensor's limits can be shown to hold.
    help: Connect {pin}; a pin that this mode does not use still needs a steady level.

  - id: netlist-ground-pin-off-ground
    category: netlist
    severity: error
    cite_tables: pins
    settings:
      tie: 1 ohm
      ground_names: ([ADP]_?)?GND(_?[ADP]|\d)?|GROUND|0V[AD]?
    assumption: >-
      Without netlist.ground, we take as ground the net named like one (GND, AGND, GNDA, 0V) that serves the rails. Ties,
      beads, inductors, fuses and up to 1 ohm join nets.
    summary: every ground pad is on ground
    why: Every limit is measured from these pads, and all clock current returns through them.
    help: Connect {pin} to ground. If the grounds are joined outside this schematic, list them under netlist.ground.

  - id: netlist-no-connect-connected
    category: netlist
    severity: error
    cite_tables: pins
    summary: no-connect pads are left open
    why: The datasheet does not say what is behind them.
    help: Leave the pad open, and do not ground it.

  - id: netlist-pads-not-joined
    category: netlist
    severity: error
    cite_tables: pins
    summary: the pads of one pin are on one net
    why: They are joined inside the sensor, so any difference between their nets drives current through the die.
    help: Put all the pads of {pin} on one net.

  - id: netlist-pins-shorted
    category: netlist
    severity: error
    cite_tables: pins
    settings:
      series: 1 kohm
      hard_short: 10 ohm
    assumption: >-
      Which pins carry the same signal is our reading of the pin table. We follow a clock through up to 1 kohm. Up to 10 ohm
      between two signals fails, and up to 100 ohm warns.
    summary: pins on one net or one driver want the same signal
    why: One net carries one waveform, so at least one of the pins gets the wrong one.
    help: Give {pin} a net and a driver of its own.

  - id: netlist-bias-off-rail
    category: netlist
    severity: error
    absolute: true
    cite_tables: [bias, pins]
    settings:
      slight_departure: 1 %
      marked_departure: 5 %
      diode_drop: 1 V
    assumption: >-
      With resistors at their nominals, a level more than 1 % from the board's warns and one more than 5 % fails. We
      count no drop in the diode that feeds a pulsed pin.
    summary: each bias pin reaches the net of its rail, and no other
    why: The board's limits were checked for that rail. Another one, or none, can destroy the sensor.
    help: Feed {pin} from its rail, or change the board to say what the schematic does.

  - id: netlist-rail-shorted
    category: netlist
    severity: error
    absolute: true
    cite_tables: pins
    settings:
      short: 100 ohm
      heavy_load: 100 mA
    assumption: >-
      We count as a short up to 100 ohm between two rails (but for a shunt regulator's feed), up to 1 ohm from a rail to
      ground, and a diode with over 1 V forward. Resistors of up to 100 ohm to ground are held to the rail's max_current,
      or else warn above 100 mA. We take a net that the board does not list to be within 10 % of the voltage in its name.
    summary: no rail that a pin needs is shorted to ground or to a supply of another voltage
    why: The stronger supply sets both, so neither is at the voltage that was checked.
    help: Remove the link or mark it do-not-populate; if it is a diode, check which way it faces.

  - id: netlist-rail-source-wrong
    category: netlist
    severity: error
    cite_tables: pins
    assumption: With resistors at their nominals, a divider more than 1 % from the board's warns and one more than 5 % fails.
    summary: something supplies each rail's net, and a divider gives the board's voltage
    why: A rail's net is where tracing stops, so a fault behind it would otherwise pass.
    help: Correct the parts that make the rail, or take their values into the board with part().

  - id: netlist-feed-too-resistive
    category: netlist
    severity: error
    cite_tables: bias
    settings:
      collapse: 50 %
    assumption: We take the datasheet's largest DC current plus the output loads. Only a drop of over half the level fails.
    summary: the resistance in a bias's feed leaves it within its range
    why: The rail is checked at its source, and the pin gets that less the drop.
    help: Feed {pin} through a bead, or through a smaller resistor.

  - id: netlist-diode-forward-biased
    category: netlist
    severity: warning
    cite_tables: pins
    assumption: We take a diode to conduct from 1 V, and the symbol's pins A and K to be its anode and cathode.
    summary: no diode between a pin and a supply conducts at the board's levels
    why: A protection diode that is drawn backwards clamps the pin to the supply.
    help: Turn the diode round, or check the net at its other end.

  - id: netlist-clock-tied
    category: netlist
    severity: error
    cite_tables: pins
    settings:
      decoupling: 100 nF
      supply_names: '[+-]?\d+(\.\d+)?V\d*[AD]?|V(CC|DD|EE)'
    assumption: >-
      Besides the rails, we take as a supply a net that biases the sensor, has a capacitor of 100 nF or more to ground, or
      is on a power input. A resistor to one warns if it takes over 5 % of the swing, from a driver of 1 ohm, or at all on a
      self-biased clock. A capacitor on a pulsed bias warns if it takes over 5 % of the pulse, and fails at over half.
    summary: no working clock or shutter pulse is tied to a supply or to ground
    why: A gate that stands still moves no charge, and the supply shorts its driver.
    help: Connect {pin} to its driver, and to nothing that holds it. If it is meant to stand still, give it a steady level in the board.

  - id: netlist-clock-undriven
    category: netlist
    severity: error
    cite_tables: pins
    assumption: >-
      We take a series resistance of over 1 kohm, and over twice what the board allows, to carry no clock, and a diode to a
      supply within 1 V of a level to be a clamp.
    summary: each working clock reaches an IC, a transistor or a connector, on both edges, and has a clamp if it is AC-coupled
    why: A mistyped label or a part that is not fitted leaves the gate floating, though its pad is wired.
    help: Complete the path from the driver to {pin}. Behind a capacitor, clamp it with a diode.

  - id: netlist-driver-not-shared
    category: netlist
    severity: error
    cite_tables: pins
    assumption: We follow a clock through capacitors and up to 1 kohm.
    summary: pins that share a driver in the board file share one in the schematic
    why: The board's edges and loads were worked out for one driver, and two do not switch together.
    help: Join the pins in the schematic, or give {pin} a driver of its own in the board.

  - id: netlist-driver-slower-than-planned
    category: netlist
    severity: warning
    cite_tables: [capacitance, pins]
    settings:
      value_departure: 10 %
    assumption: >-
      We pass over a difference of up to 10 % between a resistor and the board's figure for it, and capacitors that less
      than double the load. Where the gate's capacitance is not known, over 100 ohm warns.
    summary: a driver has no more load and no more series resistance than the board gives it
    why: The edge times that were checked are shorter than the real ones.
    help: Describe the driver of {pin} as it is drawn; part() gives a resistor's value.

  - id: netlist-output-shorted
    category: netlist
    severity: error
    absolute: true
    cite_tables: [absolute-current, pins]
    settings:
      output_level: 25 %
    assumption: >-
      We count up to 100 ohm to ground or to a rail as a short. For the current in a larger resistor, we take an output to
      rest at a quarter of its amplifier's supply or more; twice the board's current warns. So do a pull-up that gives
      half of it with the output at three quarters of its supply, and up to 100 ohm under a follower's emitter.
    summary: no output or reference that is in use is shorted to ground or to a supply, or loaded beyond its rating
    why: A short draws far more than the rated current from the amplifier.
    help: Remove the short from {pin}, or lighten its load. If it is not used, say so in the board's mode or pins.

  - id: netlist-output-unloaded
    category: netlist
    severity: error
    cite_tables: [output-current, pins]
    settings:
      slight_load: 10 %
    assumption: >-
      We take any pin of an IC, a transistor or a connector to be a load, unless its symbol makes it an input. Resistors
      that draw under 10 % of the board's current are none.
    summary: each output that is in use has a DC load
    why: The last stage is a source follower with no load of its own, so it gives no signal without a current sink.
    help: Give {pin} a resistor or a current sink towards ground, ahead of any coupling capacitor.

  - id: netlist-bias-resistor-wrong
    category: netlist
    severity: error
    cite_tables: [bias-resistor, pins]
    assumption: We take the resistance from an output's transistor pin to another pin of it to be the bias resistor.
    summary: the resistor that sets an output's current has a value that the datasheet allows
    why: A follower holds one diode drop across it, so a small resistor draws more than the rated current.
    help: Change the resistor between {pin} and its follower's emitter.

  - id: netlist-reference-loaded
    category: netlist
    severity: warning
    cite_tables: pins
    summary: a reference that the board calls buffered, or that takes a bypass capacitor, has no resistive load
    why: It comes from a high impedance, so a load pulls down the level that it is meant to give.
    help: Take the resistor off {pin}, and read the pin only through a buffer.

  - id: netlist-coupling-capacitor-wrong
    category: netlist
    severity: error
    cite_tables: [coupling, pins]
    summary: each coupling capacitor that the datasheet asks for is fitted, and of the right value
    why: The sensor sets the offset of these clocks itself, which takes a capacitor of the stated size.
    help: Fit a capacitor of the datasheet's size between {pin} and its driver.

  - id: netlist-bypass-capacitor-wrong
    category: netlist
    severity: error
    cite_tables: [bypass, bypass-advice, pins]
    assumption: We count the capacitors from the pin's net to ground, and not those behind a bead or a resistor.
    summary: each bypass capacitor that the datasheet asks for is fitted, and of the right value
    why: Without it, clock edges move the node and show in the video.
    help: Fit a capacitor from {pin} to ground, next to the pin.

  - id: netlist-capacitor-not-as-planned
    category: netlist
    severity: warning
    cite_tables: pins
    assumption: We pass over a difference of up to 10 % between a part and the board's figure for it.
    summary: the coupling and bypass capacitors that the board states are those of the schematic
    why: One of the two files is out of date.
    help: Change the schematic or the board; part() gives a capacitor's value.
