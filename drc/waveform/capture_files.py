"""Reading each capture file of a board once, however many scenarios and entries name it."""

import hashlib
from collections.abc import Callable, Iterable
from functools import partial

from drc.board.layers import RawBoard
from drc.captures.model import Capture, TimeBase
from drc.captures.open import read_capture
from drc.errors import InputError, Location
from drc.result import InputFile
from drc.waveform.config import CaptureEntry, signals_named


class CaptureFiles:
    """A file is read with the signals that any of the `scenarios` maps. `progress` is told its path and bytes read."""

    def __init__(self, scenarios: Iterable[RawBoard], progress: Callable[[str, int, int], None] | None = None) -> None:
        self._progress = progress
        self._wanted: dict[str, dict[str, Location]] = {}
        for raw in scenarios:
            for path, name in signals_named(raw):
                self._wanted.setdefault(path, {}).setdefault(name.text, name.location)
        self._read: dict[tuple[str, TimeBase], tuple[Capture, ...] | InputError] = {}
        self._inputs: dict[str, InputFile] = {}

    def runs(self, entry: CaptureEntry) -> tuple[Capture, ...]:
        """Return the one run of an entry's file, or each run of a stepped simulation."""
        key = entry.path, entry.time_base
        if key not in self._read:
            read = partial(read_capture, progress=partial(self._progress, entry.path) if self._progress else None)
            try:
                wanted = self._wanted[entry.path]
                self._read[key] = read(entry.path, wanted, time_base=entry.time_base, named_at=entry.location)
            except InputError as error:
                self._read[key] = error
        found = self._read[key]
        if isinstance(found, InputError):
            raise found
        return found

    def input_file(self, path: str) -> InputFile:
        if path not in self._inputs:
            with open(path, "rb") as file:
                self._inputs[path] = InputFile(path, hashlib.file_digest(file, "sha256").hexdigest())
        return self._inputs[path]
