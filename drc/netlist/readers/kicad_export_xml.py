"""The XML form of KiCad's exported netlist."""

from drc.netlist.model import Netlist
from drc.netlist.readers.builder import NetlistBuilder
from drc.netlist.readers.elements import Element
from drc.netlist.readers.kicad_export import RECORD_DEPTH, KicadExport
from drc.netlist.readers.xml import parse_xml


def read(data: bytes, builder: NetlistBuilder) -> Netlist:
    export = KicadExport(builder)

    def on_close(closed: Element, parents: list[Element]) -> None:
        parent = parents[-1]
        if len(parents) + 1 == RECORD_DEPTH and parent.tag != "design":
            export.add_record(parent.tag, closed)
        elif closed.attributes or closed.children or closed.tag in ("alias", "node"):
            parent.children.append(closed)
        else:
            parent.attributes[closed.tag] = closed.text

    root = parse_xml(data, builder.path, on_close)
    if root.tag != "export":
        raise builder.error("unknown netlist format: the XML's root is not KiCad's 'export'", 1)
    return export.finish(root, "XML")
