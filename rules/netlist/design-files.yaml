# Findings about the files of a design, before its circuit is looked at. drc/netlist/design and the readers make them.
format: 1
stage: netlist
rules:
  - id: design-export-out-of-date
    category: netlist
    severity: warning
    source: {document: the board file, section: netlist}
    summary: an exported netlist has the connections of the schematic and the layout beside it
    why: >-
      An export is a copy, and the board is built from the layout. If either was edited since, drc checks a circuit that
      nobody will build. Net names do not count. A KiCad export's values and not-fitted marks are compared with its
      schematic's too.
    help: Name the schematic or the layout itself as `netlist.file`, or bring the two files back in step.

  - id: design-variant-not-checked
    category: netlist
    severity: warning
    source: {document: the board file, section: netlist}
    summary: each assembly variant that changes a part is checked by a scenario
    why: A variant leaves parts off or changes their values, so it is a different circuit from the one as drawn.
    help: "Add a scenario with `netlist: {variant: NAME}`, or a waiver if that variant is never built."

  - id: design-connectors-mismatch
    category: netlist
    severity: warning
    source: {document: the board file, section: netlist}
    assumption: We take the voltage in a net's name, such as +15V or GND, to be what its designer meant it to carry.
    summary: mated connectors are fitted, and join no two nets that are named for different voltages
    why: >-
      Each board can be right alone while a mirrored connector or a cable puts one board's supply on another's. The
      circuit is checked as joined, whatever the names.
    help: Correct the connector's pinout, or give the cable's wiring as `pads` in the mate.

  - id: design-version-newer
    category: netlist
    severity: warning
    source: {document: the board file, section: netlist}
    summary: the design is in a version of its format that drc knows
    why: A later version may write pin names or not-fitted marks in a new way, which drc would read wrongly.
    help: Update drc. Until then, compare what `drc inspect` lists with the schematic.

  - id: design-partly-read
    category: netlist
    severity: warning
    source: {document: the board file, section: netlist}
    summary: the design uses nothing that changes its circuit and that drc cannot follow
    why: >-
      In a KiCad schematic, a text variable in a net's name and a rule area that leaves parts off both change the circuit.
      So does reading one sheet without the sheets above it.
    help: Name the project's top sheet, its layout or an exported netlist as `netlist.file`.
