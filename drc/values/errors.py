"""What can be wrong with an expression. Readers add the place in the file."""


class ExpressionError(Exception):
    """An expression cannot be read or makes no sense."""


class ZeroDivisorError(ExpressionError):
    """A divisor is zero at some corner."""

    def __init__(self) -> None:
        super().__init__("a divisor can be zero")
