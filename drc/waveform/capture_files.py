"""Reading each capture file of a board once, however many scenarios and entries name it."""

import hashlib
import os
from collections.abc import Callable, Iterable
from contextlib import suppress
from functools import partial
from threading import Thread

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
        self._digests: dict[str, str] = {}
        self._hashing: dict[str, Thread] = {}

    def runs(self, entry: CaptureEntry) -> tuple[Capture, ...]:
        """Return the one run of an entry's file, or each run of a stepped simulation."""
        key = entry.path, entry.time_base
        if key not in self._read:
            self._start_hashing(entry.path)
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
        """Return the record, for the report, of a file that has been read."""
        self._hashing[path].join()
        return InputFile(path, self._digests.get(path, ""))

    def _start_hashing(self, path: str) -> None:
        """Hash the file on another core while it is parsed. If it cannot be opened, the parser says why."""

        def digest() -> None:
            with suppress(OSError, ValueError):
                if os.path.isfile(path):
                    with open(path, "rb") as file:
                        self._digests[path] = hashlib.file_digest(file, "sha256").hexdigest()

        if path not in self._hashing:
            self._hashing[path] = Thread(target=digest, daemon=True)
            self._hashing[path].start()
