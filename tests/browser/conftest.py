import os

import pytest

from tools.lab import HOW_TO_GET_CHROMIUM, find_chromium, running_lab


@pytest.fixture(scope="session")
def lab():
    if find_chromium() is None:
        (pytest.fail if os.environ.get("CI") else pytest.skip)(HOW_TO_GET_CHROMIUM)
    with running_lab(notebook7=bool(os.environ.get("QUATLAB_NOTEBOOK7"))) as running:
        yield running
