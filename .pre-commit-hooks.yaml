- id: drc
  name: drc
  description: Check the CCD camera boards that a commit changes, or whose base, timing plan, netlist or captures it changes.
  entry: drc check --changed
  language: python
  require_serial: true
