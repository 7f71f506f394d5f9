# The schematic against the datasheet's pin table and the board file. drc/netlist/erc carries these out.
# Every figure and pattern under `settings` is drc's own assumption. Each is set once, and holds for all the rules here.
# The patterns are compared with names in capitals.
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

  - id: netlist-no-single-solution
    category: netlist
    severity: error
    cite_tables: pins
    assumption: >-
      We look for a second operating point behind each op-amp that is saturated or has positive feedback, and behind each
      transistor whose output leads back to its base or gate by way of another. A circuit with none only warns if it also rests on something unknown.
    summary: the circuit behind each pin has one DC operating point
    why: A circuit that latches or oscillates puts a level on the pin that its parts' values do not decide.
    help: Check the feedback behind {pin}; an op-amp's two inputs may be swapped, or a switch may hold itself on.

  - id: netlist-bias-off-rail
    category: netlist
    severity: error
    absolute: true
    replaces: [netlist-feed-too-resistive, netlist-diode-forward-biased]
    cite_tables: [bias, pins]
    settings:
      slight_departure: 1 %
      smallest_departure: 0.1 V
      marked_departure: 5 %
      failing_departure: 1 V
    assumption: >-
      A solved level warns if its nominal is outside the declared range, and over 1 % and 0.1 V from the declared nominal.
      It fails at over 5 % and 1 V if the two ranges do not meet, and if it comes from another rail than the board names.
      A part behind the pin fails if it is past a rating at nominal values, a supply pin floats or has over 50 kohm in
      series, or an input is over 0.7 V beyond its supplies. A diode of unknown type with over 2 V in reverse may be a Zener,
      and leaves the pin unchecked.
      We take a regulator or switch with an open enable pin to be off, unless the library gives it a pull-up.
    summary: the circuit gives each bias pin a known level, and the one that the board declares
    why: The board's limits and its power sequence were checked for the declared rail. Another one, or none, can destroy the sensor.
    help: Correct the parts named, so that {pin} is fed from its rail; or change the board to say what the schematic does.

  - id: netlist-clock-off-level
    category: netlist
    severity: error
    replaces: netlist-diode-forward-biased
    cite_tables: pins
    settings:
      # The conventional names by which a part that is not in the library is recognised. They are compared in capitals,
      # without spaces, underscores or overbars. A group in brackets is the channel.
      pin_names:
        diode: {anode: '(?:A|ANODE)(\d?)', cathode: '(?:K|C|CATHODE)(\d?)', middle: 'COM|COMMON|A/?[KC]|[KC]/?A',
                unused: 'N\.?/?C\.?\d*|DNC|EP|E?PAD'}
        bipolar: {base: '(?:B|BASE)(\d?)', collector: '(?:C|COLLECTOR)(\d?)', emitter: '(?:E|EMITTER)(\d?)'}
        mosfet: {gate: '(?:G|GATE)(\d?)', drain: '(?:D|DRAIN)(\d?)', source: '(?:S|SOURCE)(\d?)'}
        opamp:
          plus: '\+|\+IN([A-D\d]?)|IN([A-D\d]?)\+|(\d)IN\+'
          minus: '-|-IN([A-D\d]?)|IN([A-D\d]?)-|(\d)IN-'
          output: '|V?OUT([A-D\d]?)|(\d)OUT'
          high: 'V\+|\+VS?|VS\+|VCC\+?|VDD'
          low: 'V-|-VS?|VS-|VCC-|VEE|VSS|GND'
          unused: 'N\.?/?C\.?\d*|DNC|EP|E?PAD|NULL|TRIM'
        pin_driver: {high: VH, low: VL, ground: GND, output: 'OUT([A-D\d]?)|(\d?)Y|Y(\d)', input: 'IN([A-D\d]?)|(\d?)[AB]|[AB](\d)',
                     unused: 'N\.?/?C\.?\d*|DNC|EP|E?PAD|VCC|VDD|VEE|VSS|VS?[+-]'}
        gate: {high: VCC|VDD, low: VEE|VSS, ground: GND, output: '(\d?)Y|Y(\d)', input: 'IN([A-D\d]?)|(\d?)[AB]|[AB](\d)',
               unused: 'N\.?/?C\.?\d*|DNC|EP|E?PAD'}
        # Comparators and bipolar logic have the pins of op-amps and CMOS gates, but not their outputs. These are parts' values.
        never_inferred: {comparator: '\bLM[123](?:11|39|93)(?!\d)|\bLM290[13]|COMPARATOR', bipolar_logic: '(?<!\d)[57]4(?:A?L?S|F)\d\d'}
        any_ic: {output: 'V?OUT\w?|VO', supply: '[ADP]?(?:VCC|VDD|VEE|VSS|GND)\w?|V[HL]|VS?[+-]|[+-]VS?', converter: 'SW\d?|LX\d?|C\w*[+-]',
                 linear: '\bLINEAR (?:VOLTAGE )?REGULATOR|\bLDO\b|LOW[- ]DROP'}
    assumption: >-
      A solved level is compared with the declared one as a bias is. We take the output of an IC with no model to get no
      further than 0.5 V past its supplies.
    summary: the circuit gives each clock and the shutter pulse known levels, and those that the board declares
    why: A driver switches between its own supplies, whatever the board says.
    help: Check the supplies of the driver of {pin}, or change the board to say what the schematic does.

  - id: netlist-rail-shorted
    category: netlist
    severity: error
    absolute: true
    replaces: netlist-diode-forward-biased
    cite_tables: pins
    settings:
      short: 100 ohm
      dead_short: 3 ohm
      heavy_load: 100 mA
      reverse_current: 20 mA
    assumption: >-
      We count the current through diodes, transistors and resistors of up to 100 ohm. A supply fails if that takes its
      regulator to its limit, is over its max_current, or looks like 3 ohm or less, and if another supply feeds it over
      20 mA. So does over 100 mA in a diode, transistor or driver with nothing in series. With no max_current, over 100 mA
      in one part other than a regulator or an amplifier warns.
      A decoupled supply fails if a clock lifts it by over 0.3 V through a junction.
    summary: no supply that a pin needs is shorted to ground or to a supply of another voltage
    why: The stronger supply sets both, so neither is at the voltage that was checked.
    help: Remove the link or mark it do-not-populate; if it is a diode, check which way it faces.

  - id: netlist-rail-source-wrong
    category: netlist
    severity: error
    cite_tables: pins
    assumption: >-
      We take a rail to have its declared voltage where a connector or a part with no model may supply it. One that the
      circuit makes is compared with the board as a bias is, and one from an unknown IC must be within that IC's
      supplies, unless it may be a converter. One with no source only warns if a test point or an unknown
      part is on it, or if the design has no connector.
    summary: something supplies each rail that a pin needs, and at the board's voltage
    why: The limits were checked for the declared voltage, and the regulator or divider as drawn gives another.
    help: Correct the parts that make the rail, or leave out its voltage so that the circuit's is used.

  - id: netlist-clock-tied
    category: netlist
    severity: error
    cite_tables: pins
    settings:
      decoupling: 100 nF
      supply_names: '[+-]?\d+(\.\d+)?V\d*[AD]?|V(CC|DD|EE)'
    assumption: >-
      Where a clock cannot be solved, we take a capacitor of 100 nF or more to ground to hold it still. Any DC path behind the
      capacitor of a self-biased clock warns.
    summary: no working clock is held by a supply or by ground
    why: A gate that stands still moves no charge, and the supply shorts its driver.
    help: Connect {pin} to its driver, and to nothing that holds it. If it is meant to stand still, give it a steady level in the board.

  - id: netlist-clock-undriven
    category: netlist
    severity: error
    cite_tables: pins
    assumption: >-
      We take a series resistance of over 1 kohm, and over twice what the board allows, to carry no clock. A driver warns
      outside its range of supply, and fails under half of it or 25 % over it. We take a logic signal from a connector or an
      unknown part to lie between 0 V and 5.5 V. The clocks' mean current warns if
      it moves a decoupled supply by 0.1 V and 1 %, or is over a regulator's limit; it fails at 1 V, or 25 % over.
    summary: each working clock, and the shutter pulse, is switched on both edges by a driver that has its supplies and its input
    why: A mistyped label or a part that is not fitted leaves the gate floating or still, though its pad is wired.
    help: Complete the path from the logic signal through the driver to {pin}. Behind a capacitor, clamp it with a diode.

  - id: netlist-clock-source-wrong
    category: netlist
    severity: error
    cite_tables: pins
    assumption: >-
      Which pins carry the same signal is our reading of the pin table. One phase on two logic nets fails if their names,
      or the other clocks on them, show that they differ. Otherwise it warns, and so do two signals on one net if both
      are named after the same phase. One signal that is another inverted passes if both are phases, fails if one runs
      twice as fast or more, and otherwise warns. The shutter and a third level may not follow a clock's net. Where two signals or more follow nets of their own names, a pin fails if it has the
      net of another signal's name in that one's place; phases may take each other's.
    summary: the pins of one phase follow one logic net, and pins of different signals do not
    why: A gate that switches with the wrong signal, or against its own phase, moves no charge.
    help: Drive {pin} from the logic net of its own signal, with the same inversions as the other pins of that signal.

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
      than double the load or the edges. Where the gate's capacitance is not known, over 100 ohm warns.
    summary: a driver has no more load and no more series resistance than the board gives it
    why: The board's edge times are shorter than the real ones.
    help: Describe the driver of {pin} as it is drawn; part() gives a resistor's value.

  - id: netlist-output-shorted
    category: netlist
    severity: error
    absolute: true
    cite_tables: [absolute-current, pins]
    assumption: >-
      We count up to 100 ohm to ground or to a supply as a short. A solved current of over twice the declared one warns.
      A follower that passes current from its base to its collector, at the output's typical level, is a short too,
      and so is an amplifier whose input is over 0.7 V beyond its supplies.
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
      A solved current of under half the declared one warns, and so does none at all where an IC's input may be the load.
      Under 10 % of it fails if a part of the load is not fitted.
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
