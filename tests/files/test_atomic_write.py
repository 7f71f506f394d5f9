import os

import pytest

from drc.errors import InputError
from drc.files.atomic_write import saving

posix = pytest.mark.skipif(os.name != "posix", reason="needs links and permission bits")


@pytest.mark.parametrize(
    ("cause", "raised"), [(KeyboardInterrupt(), KeyboardInterrupt), (OSError(28, "full"), InputError)]
)
def test_a_write_that_is_cut_short_leaves_the_old_file_and_nothing_else(tmp_path, cause, raised):
    def write():
        with saving(str(path)) as stream:
            stream.write("new")
            raise cause

    path = tmp_path / "report.txt"
    path.write_text("old")
    with pytest.raises(raised):
        write()
    assert [(found.name, found.read_text()) for found in tmp_path.iterdir()] == [("report.txt", "old")]


@posix
def test_a_link_and_its_target_s_mode_are_kept(tmp_path):
    target, link = tmp_path / "target", tmp_path / "link"
    target.write_text("old")
    target.chmod(0o640)
    link.symlink_to(target)
    with saving(str(link)) as stream:
        stream.write("µ\n")
    assert link.is_symlink()
    assert (target.read_bytes(), target.stat().st_mode & 0o777) == (b"\xc2\xb5\n", 0o640)


@posix
def test_a_pipe_is_written_to_and_not_replaced(tmp_path):
    os.mkfifo(path := tmp_path / "pipe")
    reader = os.open(path, os.O_RDONLY | os.O_NONBLOCK)
    with saving(str(path)) as stream:
        stream.write("text")
    assert os.read(reader, 10) == b"text"
    os.close(reader)
    assert path.is_fifo()
