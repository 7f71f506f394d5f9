"""A test's drawing written as each kind of design file.

Each writer returns texts by file name, with the file to name first.
"""

import json
from pathlib import Path
from xml.sax.saxutils import quoteattr

import pytest

from drc.errors import InputError
from drc.netlist import read_netlist


def quoted(text):
    return json.dumps(text, ensure_ascii=False)


def kicad_layout(drawing, version=8):
    codes = {name: code for code, name in enumerate(drawing.nets(with_open_pads=False), 1)}
    date = {5: 20171130, 6: 20211014, 7: 20221018, 8: 20240108, 9: 20241229, 10: 20260206}[version]
    lines = [f"(kicad_pcb (version {date})", '(layers (0 "F.Cu" signal))']
    lines += [f"(net {code} {quoted(name)})" for name, code in codes.items() if version < 10]
    for reference, part in drawing.parts.items():
        value = "DNP" if part.dnp and version < 7 else part.value
        start = f"({'module' if version == 5 else 'footprint'} Lib:Package (at 1 2)"
        if version < 8:
            lines += [f"{start} (fp_text reference {reference} (at 0 0))", f"(fp_text value {quoted(value)} (at 0 1))"]
        else:
            lines += [f'{start} (property "Reference" "{reference}" (at 0 0))', f'(property "Value" {quoted(value)})']
        lines += ['(property "dnp" "")'] * (part.dnp and version == 7)
        lines += ['(property "dnp" "" (at 0 0) (layer "F.Fab"))'] * (version >= 8)
        lines.append(f"(attr smd{' dnp' * (part.dnp and version >= 8)}) (fp_line (start 0 0) (end 1 1))")
        for pad, net in part.nets.items():
            on = f"(net {codes[net] if version < 10 else ''} {quoted(net)})" if net else ""
            name = part.names.get(pad, "") if version > 5 else ""
            function = name and f"(pinfunction {quoted(f'{name}_{pad}' if version == 10 else name)})"
            lines.append(f'(pad "{pad}" smd rect (size 1 1) {on} {function})')
        lines.append(")")
    lines.append("(zone (net 1) (polygon (pts (xy 0 0) (xy 1 1)))))")
    return {"a.kicad_pcb": "\n".join(lines)}


def kicad_sheet(drawing, paths=(("/root", ""),), label="global_label", extra="", uuid="root", version=20231120):
    """Return one sheet, with a label on each wired pin. `paths` has each placement and its references' suffix."""
    symbols, placed = [], []
    for column, (reference, part) in enumerate(drawing.parts.items(), 1):
        pins = "".join(
            f"\n(pin {part.types.get(pad, 'passive')} line (at 0 {-row} 0) (length 1)"
            f' (name {quoted(part.names.get(pad, "~"))}) (number "{pad}"))'
            for row, pad in enumerate(part.nets)
        )
        name = f"{part.symbol}{column}"
        symbols.append(f'(symbol "L:{name}" (symbol "{name}_1_1"{pins}))')
        instances = "".join(f'(path "{path}" (reference "{reference}{suffix}") (unit 1))' for path, suffix in paths)
        placed += [
            f'(symbol (lib_id "L:{name}") (at {10 * column} 10 0) (unit 1) (property "Reference" "{reference}")',
            f'(on_board yes) (dnp {"yes" if part.dnp else "no"}) (uuid "{uuid}-{column}")',
            f'(property "Value" {quoted(part.value)})',
            *(f'(pin "{pad}" (uuid "{uuid}-{column}-{pad}"))' for pad in part.nets),
            f'(instances (project "a" {instances})))',
            *(
                f"({label} {quoted(net.replace('/', '{slash}'))} (at {10 * column} {10 + row} 0))"
                for row, net in enumerate(part.nets.values())
                if net
            ),
        ]
    head = f'(kicad_sch (version {version}) (uuid "{uuid}")'
    return "\n".join([head, "(lib_symbols", *symbols, ")", *placed, extra, ")"])


def sheet_symbol(name, file, inside=""):
    properties = f'(property "Sheetname" "{name}") (property "Sheetfile" "{file}")'
    return f'(sheet (at 500 500) (size 9 9) (uuid "{name}") {properties} {inside})'


def kicad_schematic(drawing):
    return {"a.kicad_sch": kicad_sheet(drawing)}


def eagle(drawing):
    library, devices, parts = [], [], []
    for reference, part in drawing.parts.items():
        pins = {pad: quoteattr(f"{part.names.get(pad, '')}@{pad}") for pad in part.nets}
        library += [f'<symbol name="{reference}">', *(f'<pin name={pin} direction="pas"/>' for pin in pins.values())]
        library.append("</symbol>")
        devices += [
            f'<deviceset name="S{reference}" uservalue="yes"><gates><gate name="G" symbol="{reference}"/></gates>',
            '<devices><device name="" package="P"><connects>',
            *(f'<connect gate="G" pin={pin} pad="{pad}"/>' for pad, pin in pins.items()),
            "</connects></device></devices></deviceset>",
        ]
        value = quoteattr("DNP" if part.dnp else part.value)
        parts.append(f'<part name="{reference}" library="L" deviceset="S{reference}" device="" value={value}/>')
    nets = []
    for name, pads in drawing.nets(with_open_pads=False).items():
        nets.append(f"<net name={quoteattr(name)}><segment>")
        for reference, pad in pads:
            pin = quoteattr(f"{drawing.parts[reference].names.get(pad, '')}@{pad}")
            nets.append(f'<pinref part="{reference}" gate="G" pin={pin}/>')
        nets.append("</segment></net>")
    lines = [
        '<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE eagle SYSTEM "eagle.dtd">',
        '<eagle version="9.6.2"><drawing><schematic><libraries><library name="L"><symbols>',
        *library,
        "</symbols><devicesets>",
        *devices,
        "</devicesets></library></libraries><parts>",
        *parts,
        "</parts><sheets><sheet><nets>",
        *nets,
        "</nets></sheet></sheets></schematic></drawing></eagle>",
    ]
    return {"a.sch": "\n".join(lines)}


def allegro(drawing):
    nets, parts, chips = [], [], []
    listed = drawing.nets(with_open_pads=False)
    listed["NC"] = [(name, pad) for name, part in drawing.parts.items() for pad, net in part.nets.items() if not net]
    for name, pads in listed.items():
        nets.append(f"NET_NAME\n'{name}'\n '@A.B(SCH_1):N':\n C_SIGNAL='@a.b(sch_1):n';")
        for reference, pad in pads:
            pin = drawing.parts[reference].names.get(pad, pad)
            nets.append(f"NODE_NAME\t{reference} {pad}\n '@A.B(SCH_1):I1@L.S.NORMAL(CHIPS)':\n '{pin}':;")
    for reference, part in drawing.parts.items():
        parts.append(f"PART_NAME\n {reference} 'S{reference}':;\n\nSECTION_NUMBER 1\n '@A.B':\n SECTION='';")
        pins = "".join(f"    '{part.names.get(pad, pad)}':\n      PIN_NUMBER='({pad})';\n" for pad in part.nets)
        body = f"PART_NAME='{part.symbol}';\n    VALUE='{'DNP' if part.dnp else part.value}';"
        chips.append(f"primitive 'S{reference}';\n  pin\n{pins}  end_pin;\n  body\n{body}\n  end_body;\nend_primitive;")
    return {
        name: "\n".join([f"FILE_TYPE = {kind};", "{ Using PSTWRITER; it's a comment }", *lines, "END.", ""])
        for name, kind, lines in (
            ("pstxnet.dat", "EXPANDEDNETLIST", nets),
            ("pstxprt.dat", "EXPANDEDPARTLIST", parts),
            ("pstchip.dat", "LIBRARY_PARTS", chips),
        )
    }


def protel(drawing, version=2):
    lines = ["PROTEL NETLIST 2.0"] * (version == 2)
    values = {reference: "DNP" if part.dnp else part.value for reference, part in drawing.parts.items()}
    for reference, value in values.items():
        second = ["DESIGNATOR", reference, "FOOTPRINT", "0603", "PARTTYPE", value, "DESCRIPTION", "", "", "*"]
        lines += "[", *(second if version == 2 else [reference, "0603", value, "", "", ""]), "]"
    for name, pads in drawing.nets(with_open_pads=False).items():
        lines += "(", name
        for reference, pad in pads:
            pin = f" {values[reference]}-{drawing.parts[reference].names.get(pad, pad)} Passive   "
            lines.append(f"{reference}-{pad}{pin * (version == 2)}")
        lines.append(")")
    return {"a.net": "\n".join(lines)}


WRITERS = {
    **{f"layout{version}": lambda drawing, v=version: kicad_layout(drawing, v) for version in range(5, 11)},
    "schematic": kicad_schematic,
    "eagle": eagle,
    "allegro": allegro,
    "protel1": lambda drawing: protel(drawing, 1),
    "protel2": protel,
}


def save(folder, files, encoding="utf-8", newline="\n"):
    """Write the files, and return the path of the first."""
    for name, text in files.items():
        Path(folder, name).parent.mkdir(exist_ok=True, parents=True)
        Path(folder, name).write_bytes(text.replace("\n", newline).encode(encoding))
    return str(Path(folder, next(iter(files))))


def read(folder, files):
    return read_netlist(save(folder, files))


def refusal(folder, files):
    with pytest.raises(InputError) as error:
        read(folder, files)
    return error.value.problems[0]


def edited(files, old, new):
    assert any(old in text for text in files.values()), old
    return {name: text.replace(old, new, 1) for name, text in files.items()}


def pads_by_net(netlist):
    """Return the pads of each net, less the nets that KiCad makes up for open pads."""
    named = (net for net in netlist.nets if not net.name.startswith(("unconnected-", "Net-(")))
    return {net.name: sorted(f"{node.reference}.{node.pad}" for node in net.nodes) for net in named}
