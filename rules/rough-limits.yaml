# Limits that rest on an order of magnitude. They catch a wrong unit or a wrong part where no printed figure can.
format: 1
rules:
  - id: drive-too-weak-for-any-load
    category: capacitance
    severity: error
    rows: least-capacitance
    unless_idle: true
    cases:
      - when: given(pin.driver_resistance * pin.width) and not stated(pin.rise)
        value: 2.2 * pin.driver_resistance * (row.min + if(given(pin.stray), pin.stray, 0 F))
        what: "{pin} edge time, into the least capacitance that it can have,"
        max: 3 * pin.width
        beyond_doubt: true
      - when: given(pin.peak_current * pin.width * pin.steps) and not stated(pin.rise)
        value: 0.8 * lowest(pin.steps) * (row.min + if(given(pin.stray), pin.stray, 0 F)) / pin.peak_current
        what: "{pin} edge time, into the least capacitance that it can have,"
        max: 3 * pin.width
        beyond_doubt: true
      - when: stated(pin.coupling) and pin.coupling > 0 F and given(pin.swing)
        value: pin.swing * pin.coupling / (pin.coupling + row.min)
        min: if(given(pin.least_swing), 97 % * min(pin.least_swing, pin.swing), 50 % * pin.swing)
        message: "{pin} swings at most {value} behind its coupling capacitor, even with the least capacitance that it can have"
        help: Use a coupling capacitor of 100 times the pin's capacitance or more.
    summary: a pin whose capacitance is not printed has a drive that could move the least that it can have
    why: Whatever the true capacitance is, the pulse is over before the pin gets near its level.
    help: Lower the driver's resistance or give it more current, and state the edges as `rise` and `fall`.

  - id: rail-far-overloaded-by-clocks
    category: capacitance
    severity: error
    beyond_doubt: true
    cite_tables: [capacitance, pins]
    each: rails
    when: given(item.max_current) and given(item.load) and item.load > item.max_current
    value: smallest(item.load)
    what: the mean load on {item}
    max: 2 * item.max_current
    assumption: We estimate each clock's mean current as C·V·f, and fail a rail that can give under half of its least load.
    summary: no rail is asked for over twice the current that it can give
    why: The rail sags as soon as the readout starts, and the clocks never reach their levels.
    help: Choose a supply for {item} that gives at least {value}.
