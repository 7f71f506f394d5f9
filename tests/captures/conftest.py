from pathlib import Path

import pytest

from drc.errors import InputError


@pytest.fixture
def write(tmp_path):
    """Writes text or bytes, with its line ends as they are, and gives the path."""

    def write(content, name="capture"):
        path = tmp_path / name
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return str(path)

    return write


@pytest.fixture
def refusal():
    """The line and the message of the one problem that a call raises."""

    def refusal(function, *arguments, **options):
        with pytest.raises(InputError) as raised:
            function(*arguments, **options)
        (problem,) = raised.value.problems
        return problem.location.line, problem.message

    return refusal


@pytest.fixture
def samples():
    folder = Path(__file__).resolve().parents[3] / "shared" / "samples"
    if not folder.is_dir():
        pytest.skip("../shared/samples is absent")
    return folder
