"""Sparse Gaussian elimination. It is plain Python because importing numpy takes longer than solving a camera."""

from collections.abc import Mapping
from typing import TypeVar

_Key = TypeVar("_Key")
Rows = dict[str, dict[str, float]]

# A pivot may be this much smaller than the largest entry of its column, if that keeps the matrix sparse.
_PIVOT_THRESHOLD = 0.01


class SingularMatrixError(ArithmeticError):
    """The equations do not fix every unknown."""


class Factors:
    """The LU factors of a square matrix whose rows and columns have the same names. It uses up `rows`."""

    def __init__(self, rows: Rows) -> None:
        self.names = rows.keys()
        rows_with: dict[str, dict[str, None]] = {name: {} for name in rows}
        for name, row in rows.items():
            for column in row:
                rows_with[column][name] = None
        self._eliminations: list[tuple[str, str, float]] = []
        self._pivots: list[tuple[str, str, float, dict[str, float]]] = []
        for column in sorted(rows, key=lambda name: len(rows_with[name])):
            candidates = rows_with[column]
            pivot_name = _choose_pivot(rows, candidates, column)
            pivot_row = rows[pivot_name]
            pivot = pivot_row.pop(column)
            del candidates[pivot_name]
            for other in pivot_row:
                del rows_with[other][pivot_name]
            for name in candidates:
                row = rows[name]
                factor = row.pop(column) / pivot
                self._eliminations.append((name, pivot_name, factor))
                for other, value in pivot_row.items():
                    if other in row:
                        row[other] -= factor * value
                    else:
                        row[other] = -factor * value
                        rows_with[other][name] = None
            self._pivots.append((column, pivot_name, pivot, pivot_row))
        self._pivots.reverse()

    def solve(self, right: dict[str, float]) -> dict[str, float]:
        """Solve for one right-hand side, which is used up."""
        for name, pivot_name, factor in self._eliminations:
            right[name] -= factor * right[pivot_name]
        solution: dict[str, float] = {}
        for column, name, pivot, row in self._pivots:
            total = right[name]
            for other, value in row.items():
                total -= value * solution[other]
            solution[column] = total / pivot
        return solution

    def solve_many(self, right: Mapping[str, dict[_Key, float]]) -> dict[str, dict[_Key, float]]:
        """Solve for many sparse right-hand sides at once. Each row holds its entries by the side's key."""
        for name, pivot_name, factor in self._eliminations:
            _subtract(right[name], right[pivot_name], factor)
        solution: dict[str, dict[_Key, float]] = {}
        for column, name, pivot, row in self._pivots:
            total = right[name]
            for other, value in row.items():
                _subtract(total, solution[other], value)
            smallest = abs(pivot) * 1e-13
            solution[column] = {key: value / pivot for key, value in total.items() if abs(value) > smallest}
        return solution


def _choose_pivot(rows: Rows, candidates: dict[str, None], column: str) -> str:
    """Take the column's own row if its entry is large enough, and else the shortest row whose entry is."""
    smallest = 0.0
    for name in candidates:
        if (size := abs(rows[name][column])) > smallest:
            smallest = size
    if not smallest:
        raise SingularMatrixError
    smallest *= _PIVOT_THRESHOLD
    if column in candidates and abs(rows[column][column]) > smallest:
        return column
    return min((name for name in candidates if abs(rows[name][column]) > smallest), key=lambda name: len(rows[name]))


def _subtract(target: dict[_Key, float], source: dict[_Key, float], factor: float) -> None:
    for key, value in source.items():
        target[key] = target.get(key, 0.0) - factor * value
