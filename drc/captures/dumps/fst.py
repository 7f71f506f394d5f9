"""Reads FST dumps through the optional package pywellen.

It runs in a process of its own, because on a damaged file it prints to standard output, panics or aborts.
"""

import importlib.util
import os
import pickle
import subprocess
import sys
from collections.abc import Collection, Iterator, Sequence
from typing import Any, Literal

from drc.captures.byte_stream import CaptureFile, excerpt
from drc.captures.dumps.fst_blocks import is_complete
from drc.captures.dumps.value_changes import Batch
from drc.captures.dumps.vcd_header import Header
from drc.captures.signal_names import BitSlice

_WORKER = "import sys; sys.path[:] = sys.argv[2:]; from drc.captures.dumps.fst_worker import serve; serve(sys.argv[1])"


class Fst:
    format: Literal["fst"] = "fst"

    def __init__(self, source: CaptureFile) -> None:
        self._source = source
        if importlib.util.find_spec("pywellen") is None:
            remedy = "run 'pip install pywellen' in drc's environment (not on Windows), or convert it with fst2vcd"
            raise source.unreadable(f"FST needs the package pywellen; {remedy}")
        with open(source.path, "rb") as file:
            if file.read(1) != source.head(1):
                raise source.unreadable("FST is compressed already, and is not read from inside gzip; unpack it")
        if not is_complete(source.path):
            raise source.unreadable("the file is cut short, or the simulator did not close it")
        self._size = os.path.getsize(source.path)
        self.header: Header = self._run_worker(None)

    def batches(self, slices: Sequence[BitSlice], text_channels: Collection[int], subdivision: int) -> Iterator[Batch]:
        batch: Batch = self._run_worker((slices, text_channels))
        if self._source.progress:
            self._source.progress(self._size, self._size)
        yield batch

    def _run_worker(self, request: tuple[Sequence[BitSlice], Collection[int]] | None) -> Any:
        command = [sys.executable, "-c", _WORKER, self._source.path, *sys.path]
        done = subprocess.run(command, input=pickle.dumps(request), capture_output=True, check=False)
        answer = pickle.loads(done.stdout) if done.returncode == 0 else "its reader stopped"
        if isinstance(answer, str):
            raise self._source.unreadable(f"the FST data is damaged ({excerpt(answer)[1:-1]})")
        return answer
