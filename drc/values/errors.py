"""Errors in an expression. The code that reads the file adds the location."""


class ExpressionError(Exception):
    """An expression cannot be read or makes no sense."""


class ZeroDivisorError(ExpressionError):
    """A divisor is zero at some combination of its tolerances."""

    def __init__(self) -> None:
        super().__init__("a divisor can be zero")
