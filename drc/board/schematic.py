"""What a schematic adds to a board while its values are read."""

from collections.abc import Mapping
from typing import Protocol

from drc.board.model import Board, Setting
from drc.values.errors import ExpressionError
from drc.values.operators import Arithmetic
from drc.values.types import Quantity


class NamedValues(Protocol):
    """The board's rails, values and timing keys, each read when it is first asked for."""

    arithmetic: Arithmetic

    @property
    def sections(self) -> Mapping[str, str]: ...

    def named(self, name: str) -> Setting: ...


class SchematicValues:
    """This class stands for a board with no schematic. The netlist stage overrides its methods."""

    def part_value(self, reference: str) -> Quantity:
        """The value of a resistor or capacitor, for `part(R1)`. Raises ExpressionError if there is none."""
        raise ExpressionError("part() takes its value from the schematic, and the board has no 'netlist'")

    def rail_voltage(self, name: str, names: NamedValues) -> Setting | None:
        """The solved voltage of a rail for which the board gives none."""
        return None

    def complete(self, board: Board, names: NamedValues) -> Board:
        """Fill in the pin values and drivers that the board leaves out."""
        return board


NO_SCHEMATIC = SchematicValues()
