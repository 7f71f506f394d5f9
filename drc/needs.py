"""An input that a check is waiting for."""

from typing import NamedTuple


class Need(NamedTuple):
    """`key` is the board key to add or change, such as `pins.NAME.low`; it is empty if no board key can help.

    `hint` says what to add where the key alone does not. It is a phrase that can follow the word "add".
    """

    key: str
    hint: str = ""

    def __str__(self) -> str:
        return self.hint or self.key
