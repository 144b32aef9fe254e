import doctest
import re
from pathlib import Path

import pytest

import quatlab as ql
from quatlab import view

ROOT = Path(__file__).parents[1]
PAGES = [
    p
    for p in (ROOT / "README.md", *sorted(ROOT.glob("docs/*.md")))
    if "```python" in p.read_text("utf-8")
]


@pytest.mark.parametrize("page", PAGES, ids=lambda path: path.stem)
def test_the_examples_run(page, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert not re.search(r"```python\n(?!>>>)", page.read_text("utf-8"))
    result = doctest.testfile(str(page), module_relative=False, encoding="utf-8")
    assert result.attempted and not result.failed


@pytest.mark.parametrize(("module", "page"), [(ql, "reference"), (view, "authoring")])
def test_every_public_name_is_documented(module, page):
    text = "".join(
        (ROOT / "docs" / f"{name}.md").read_text("utf-8") for name in (page, "troubleshooting")
    )
    assert [name for name in module.__all__ if not re.search(rf"\b{name}\b", text)] == []
