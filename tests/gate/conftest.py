import pytest

from tests.cli.command import without_advice


@pytest.fixture(autouse=True)
def _quickly():
    with without_advice():
        yield
