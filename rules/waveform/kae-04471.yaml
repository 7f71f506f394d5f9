# How the KAE-04471's timing is measured in a capture, and what its text demands beyond the table.
format: 1
sensors: KAE-04471
stage: waveform

measurements:
  clocks:
    H1S: H1S(a,b,c,d)
    H2S: H2S(a,b,c,d)
    H2X: H2X(a,b,c,d)
    H2SW2: H2SW2(a,b,c,d)
    H2SW3: H2SW3(a,b,c,d)
    RG1: RG1(a,b,c,d)
    H1SEM: H1SEM(a,b,c,d)
    H2SEM: H2SEM(a,b,c,d)
    H1BEM: H1BEM(a,b,c,d)
    H2BEM: H2BEM(a,b,c,d)
    phase_1:
      - H1S(a,b,c,d), H1(a,b,c,d), H1B(a,c)
      - {pins: "H1B(b,d)", when: not unread_b}
      - {pins: "H2B(b,d)", when: unread_b}
    phase_2:
      - H2S(a,b,c,d), H2(a,b,c,d), H2B(a,c)
      - {pins: "H2B(b,d)", when: not unread_b}
      - {pins: "H1B(b,d)", when: unread_b}
    # A multiplier that is bypassed may stand still at any level.
    waits_high:
      - H1S(a,b,c,d), H1(a,b,c,d)
      - {pins: "H1(SEM,BEM)(a,b,c,d)", when: not bypassed}
    waits_low:
      - H2S(a,b,c,d), H2(a,b,c,d), steering
      - {pins: "H2(SEM,BEM)(a,b,c,d)", when: not bypassed}
    # The gates that every pixel passes, from the register to the outputs of a quadrant that is read.
    output_gates:
      - H2(L,X)a
      - {pins: "H2(L,X)b", when: not unread_b}
      - {pins: "H2(L,X)c", when: not unread_c}
      - {pins: "H2(L,X)d", when: not unread_d}
      - {pins: "H(1,2)(SEM,BEM)a", when: not bypassed}
      - {pins: "H(1,2)(SEM,BEM)b", when: not (bypassed or unread_b)}
      - {pins: "H(1,2)(SEM,BEM)c", when: not (bypassed or unread_c)}
      - {pins: "H(1,2)(SEM,BEM)d", when: not (bypassed or unread_d)}
      - {pins: H2SW2a, when: bypassed}
      - {pins: H2SW2b, when: bypassed and not unread_b}
      - {pins: H2SW2c, when: bypassed and not unread_c}
      - {pins: H2SW2d, when: bypassed and not unread_d}
    output_resets:
      - RG23a
      - {pins: RG23b, when: not unread_b}
      - {pins: RG23c, when: not unread_c}
      - {pins: RG23d, when: not unread_d}

  stretches:
    shutter: SUB at pulse
    photodiode_transfer: V1T, V1B at high
    # Steps are at most 4 µs apart, and the readout of a line takes 29 µs or more.
    vertical_step: {of: vertical changes, joined_within: 300 ns}
    vertical_transfer: {of: vertical changes, joined_within: 15 us}
    row_transfer: {of: vertical_transfer, followed_by: register cycles}
    whole_transfer: {of: row_transfer, widened_by: 100 ns, overlapping: register pauses}
    # Where it is not mapped, the third level may hide in any stay at the middle one.
    third_level: {of: photodiode_transfer, overlapping: photodiode_transfer, otherwise: "V1T, V1B at mid"}
    switch_a: {of: "H2SW(2,3)a at high", needs: [H2SW2a, H2SW3a]}
    switch_b: {of: "H2SW(2,3)b at high", needs: [H2SW2b, H2SW3b]}
    switch_c: {of: "H2SW(2,3)c at high", needs: [H2SW2c, H2SW3c]}
    switch_d: {of: "H2SW(2,3)d at high", needs: [H2SW2d, H2SW3d]}

  optional:
    - {of: "horizontal, reset, vertical", when: resting}
    # Each pixel takes one of the two switches, as its signal decides.
    - {of: "H2SW2(a,b,c,d)", when: not bypassed}
    - H2SW3(a,b,c,d)
    - {of: "em-storage, em-barrier, RG1(a,b,c,d)", when: bypassed}
    - {of: "H(1,2)b, H2(L,X,SW2)b, H(1,2)(SEM,BEM)b, RG(1,23)b", when: unread_b}
    - {of: "H(1,2)c, H2(L,X,SW2)c, H(1,2)(SEM,BEM)c, RG(1,23)c", when: unread_c}
    - {of: "H(1,2)d, H2(L,X,SW2)d, H(1,2)(SEM,BEM)d, RG(1,23)d", when: unread_d}
  needed:
    - {of: switch_a starts, when: not (bypassed or resting)}
    - {of: switch_b starts, when: not (bypassed or resting or unread_b)}
    - {of: switch_c starts, when: not (bypassed or resting or unread_c)}
    - {of: switch_d starts, when: not (bypassed or resting or unread_d)}

  keys:
    pixel_clock:
      - {frequency: register, unless: [vertical_transfer, shutter], planned: shortest}
      - {frequency: "em-storage, em-barrier", unless: [vertical_transfer, shutter], planned: shortest}
    clocks_per_line:
      count: {of: register cycles, from: vertical_transfer ends, to: vertical_transfer starts, skip_empty: true}
      planned: shortest
      inferred: a line is the cycles from one vertical transfer to the next.
    lines_per_frame:
      count: {of: row_transfer ends, from: photodiode_transfer starts, to: photodiode_transfer starts, skip_empty: true}
      planned: minimum
      inferred: a frame is the vertical transfers that a readout follows, between two photodiode transfers.
    T_SUB:
      width: shutter
    exposure:
      delay: {from: shutter ends, to: photodiode_transfer ends}
      inferred: the exposure runs from the end of the last shutter pulse to the end of the photodiode transfer.
    T_3:
      width: V1T, V1B at high
    H2X_width:
      when: not bypassed
      width: H2X at high
      unless: [vertical_transfer, shutter]
    RG1_width:
      when: not bypassed
      width: RG1 at high
      unless: [vertical_transfer, shutter]
      planned: shortest

rules:
  - id: kae-04471-clock-moves-in-shutter
    category: waveform
    severity: error
    cite: [Electronic Shutter, Image Acquisition]
    settings:
      states: clocks_stop_for_shutter
      demands:
        - still: {of: "register, steering", during: shutter}
        - still: {of: "em-storage, em-barrier", during: shutter}
    summary: no horizontal or multiplier clock has an edge during the shutter pulse
    why: The pulse on the substrate couples into the outputs and alters the multiplier's gain.
    help: Stop these clocks before the shutter pulse rises, and start them after it has fallen.

  - id: kae-04471-horizontal-not-parked
    category: waveform
    severity: error
    cite: [Table 15. HCCD and EMCCD Clocks for Electronics Shutter, Image Readout]
    settings:
      demands:
        - state: {of: waits_high at high, during: vertical_transfer}
        - state: {of: waits_low at low, during: vertical_transfer}
        - still: {of: horizontal, during: vertical_transfer}
        - state: {of: waits_high at high, during: shutter}
        - state: {of: waits_low at low, during: shutter}
    summary: through each vertical transfer and shutter pulse, phase 1 gates wait high and phase 2 gates low
    why: A row drops into the wells under phase 1, and the multiplier holds its packets there.
    help: Park the horizontal and multiplier clocks as Table 15 gives them.

  - id: kae-04471-horizontal-phases-wrong
    category: waveform
    severity: error
    cite: [Table 16. HCCD Timing, Image Readout]
    settings:
      demands:
        - {opposite: [phase_1, phase_2], unless: vertical_transfer, max: 30 %}
        - {alike: phase_1, unless: vertical_transfer, max: 30 %}
        - {alike: phase_2, unless: vertical_transfer, max: 30 %}
        - {opposite: [H1SEM, H2SEM], unless: vertical_transfer, max: 50 %, when: not bypassed}
    assumption: We take "complementary" as within 30 % of a pulse, and 50 % in the multiplier, whose edges are staggered.
    summary: the two phases are complementary, and each barrier gate follows the phase that the mode gives it
    why: The phase on the barrier gates sets which way the charge moves.
    help: Drive the gates as Table 16 gives them for this mode.

  - id: kae-04471-unused-register-clocked
    category: waveform
    severity: error
    cite: Table 16. HCCD Timing
    settings:
      demands: {state: {of: top-register at high}, when: unread_c}
    summary: every gate of an unused horizontal register stays high
    why: With all its gates high, the register holds no packets, so its dark charge does not build up beside the image.
    help: Hold the gates of quadrants c and d high in this mode.

  - id: kae-04471-vertical-pulse-short
    category: waveform
    severity: error
    cite: Table 14. Timing Definitions
    settings:
      demands: {interval: vertical changes, what: "the time between two edges of {pin}", min: 1.2 us}
    assumption: The diagrams that place T_VA and T_VB are lost; however they lie, no level lasts less than one of them.
    summary: each vertical clock holds each level for T_VA or T_VB at least
    why: Charge needs this long to move, and what is left behind smears down the column.
    help: Lengthen the steps of the vertical transfer.

  - id: kae-04471-vertical-step-out-of-range
    category: waveform
    severity: warning
    cite: Table 14. Timing Definitions
    settings:
      demands:
        - interval: vertical_step starts
          what: the time from one vertical step to the next
          min: 1.2 us
        - interval: vertical_step starts
          inside: vertical_transfer
          unless: third_level
          needs: [V1B, V2B, V3B, V4B]
          what: the time from one vertical step to the next
          max: 5 us
    assumption: The diagrams are lost; we take each step between vertical edges to be T_VA, T_VB or T_3.
    summary: the steps of a vertical transfer lie within the table's times
    why: Charge needs this long to move, and the sensor is not specified for slower steps.
    help: Make each step T_VA or T_VB.

  - id: kae-04471-vertical-pulse-missing
    category: waveform
    severity: warning
    cite: Table 14. Timing Definitions
    settings:
      demands:
        count: {of: vertical rises, from: whole_transfer starts, to: whole_transfer ends}
        unless: photodiode_transfer
        what: the number of pulses of {pin} in a row transfer
        min: 1
    assumption: The diagrams are lost; we take a row transfer to be a cycle of all four phases.
    summary: every vertical phase pulses in every row transfer
    why: Three phases of four cannot move a row, so rows are added together.
    help: Pulse V1 to V4 in every line.

  - id: kae-04471-output-gate-misses-pixels
    category: waveform
    severity: warning
    cite: [Image Readout, EMCCD Operation, Table 18. Image Readout Timing]
    settings:
      demands:
        - &each-pixel
          count: {of: output_gates rises, from: row_transfer ends, to: vertical_transfer starts}
          needs: register
          what: the number of pulses of {pin} in a line
          min: if(unread_b, 2316, 1158)
        - &each-switch
          <<: *each-pixel
          count: {of: switch_a starts, from: row_transfer ends, to: vertical_transfer starts}
          when: not bypassed
          what: the number of pulses of {pin} or {other} in a line
        - <<: *each-switch
          count: {of: switch_b starts, from: row_transfer ends, to: vertical_transfer starts}
          when: not (bypassed or unread_b)
        - <<: *each-switch
          count: {of: switch_c starts, from: row_transfer ends, to: vertical_transfer starts}
          when: not (bypassed or unread_c)
        - <<: *each-switch
          count: {of: switch_d starts, from: row_transfer ends, to: vertical_transfer starts}
          when: not (bypassed or unread_d)
        - <<: *each-pixel
          count: {of: output_resets rises, from: row_transfer ends, to: vertical_transfer starts}
          min: 1
    assumption: >-
      The pixel diagram is lost; we take each gate on the way to an output to pulse once a pixel. To allow binning, we
      ask RG23 for one pulse a line.
    summary: the gates between the register and the outputs keep up with the register
    why: Packets pile up behind a gate that misses a cycle, and they may overfill the multiplier.
    help: Pulse these gates in every cycle of the horizontal register.

  - id: kae-04471-both-switches-open
    category: waveform
    severity: error
    cite: Image Readout
    settings:
      demands: {state: {of: H2SW2 at low, during: H2SW3 at high}, when: not bypassed}
    summary: H2SW2 stays low while H2SW3 is high
    why: With both open, a packet is split between the outputs, and a large one reaches the multiplier.
    help: In each pixel, pulse one of the two and hold the other at GND.

  - id: kae-04471-exit-gate-too-early
    category: waveform
    severity: error
    cite: Image Readout
    settings:
      demands:
        - {state: {of: H1S at low, during: H2X rises}, when: not bypassed}
        - voltage: {of: H1S, at: H2X rises}
          when: not bypassed
          what: "{pin} as {other} starts to rise"
          max: 0.4 V
    assumption: We take an edge to start at 10 % of its step. Logic shows only the order of the two edges.
    summary: H2X starts to rise only once H1S is under 0.4 V
    why: Otherwise packets above 10,000 electrons flow backwards.
    help: Delay the rise of H2X.

  - id: kae-04471-floating-gate-not-reset
    category: waveform
    severity: warning
    cite: Image Readout
    settings:
      demands:
        - {state: {of: RG1 at high, during: H2X at high}, when: not bypassed}
        - count: {of: RG1 falls, from: row_transfer ends, to: row_transfer ends}
          when: bypassed
          needs: register
          what: the number of times that {pin} goes low in a line
          min: 1
    summary: RG1 is high while H2X is; with the multiplier bypassed, it goes low once a line
    why: H2X can pull a packet out only while the floating gate is held, and RG1's offset is set only while it is low.
    help: Widen RG1 around H2X; in bypass, take it low during each line transfer.

  - id: kae-04471-bypass-switch-moves
    category: waveform
    severity: error
    cite: Image Readout
    settings:
      demands: {state: {of: H2SW3 at low, during: H2S at high}, when: bypassed}
    summary: with the multiplier bypassed, H2SW3 is low in every pixel
    why: Each pulse of H2SW3 sends a packet of any size into the multiplier.
    help: Hold H2SW3 at GND, and clock H2SW2 with H2S.

  - id: kae-04471-multiplier-edges-out-of-order
    category: waveform
    severity: error
    cite: EMCCD Operation
    settings:
      demands:
        - {state: {of: H1SEM at high, during: H1BEM at high}, when: not bypassed}
        - {state: {of: H2SEM at high, during: H2BEM at high}, when: not bypassed}
        - {share: {of: H1SEM, at: H1BEM rises}, what: "{pin} as {other} starts to rise", min: 90 %}
        - {share: {of: H2SEM, at: H2BEM rises}, what: "{pin} as {other} starts to rise", min: 90 %}
        - {share: {of: H1BEM, after: H1SEM falls}, what: "{pin} once {other} has fallen", max: 10 %}
        - {share: {of: H2BEM, after: H2SEM falls}, what: "{pin} once {other} has fallen", max: 10 %}
    assumption: We take an edge to run from 10 % to 90 % of its step. Logic shows only the order of the edges.
    summary: a multiplier's barrier gate rises after its storage gate has reached the top, and is low before that is
    why: Electrons multiply only if they fall through the storage gate's full field.
    help: Delay the barrier gate's rise, and bring its fall forward.
