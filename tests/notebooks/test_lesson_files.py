"""The lessons as files: what a reader meets before running anything."""

import re
from pathlib import Path

import nbformat
import pytest

from quatlab.course import lessons
from quatlab.exercises.exercise import all_exercises
from tools.lab import is_explorer

ROOT = Path(__file__).parents[2]
each_lesson = pytest.mark.parametrize("lesson", lessons(), ids=lambda path: path.stem)


def cells_of(lesson):
    return nbformat.read(lesson, as_version=4).cells


def text_of(path, kind="markdown"):
    if path.suffix == ".md":
        return path.read_text("utf-8")
    return "\n".join(cell.source for cell in cells_of(path) if cell.cell_type == kind)


def local_links(path):
    return [link for link in re.findall(r"\]\(([^)#\s]+)", text_of(path)) if "://" not in link]


@each_lesson
def test_it_is_stored_run_small_and_without_widgets(lesson):
    nbformat.validate(nbformat.read(lesson, as_version=4))
    assert lesson.stat().st_size < 600_000
    assert "vnd.jupyter.widget" not in lesson.read_text("utf-8")
    for cell in cells_of(lesson):
        if cell.cell_type == "code":
            # nbval compares nothing in a cell that has no count.
            assert cell.execution_count, "run `make notebooks`"
            assert not any(out.get("name") == "stderr" for out in cell.outputs)


@each_lesson
def test_each_explorer_has_a_prompt_and_a_still(lesson):
    cells = cells_of(lesson)
    for before, cell in zip(cells, cells[1:], strict=False):
        if cell.cell_type == "code" and "@explore" in cell.source:
            assert re.search(r"Predict, then try.*<details>", before.source, re.DOTALL)
            assert [sorted(o.data) for o in cell.outputs if is_explorer(o)] == [
                ["image/png", "text/plain"]
            ]


@each_lesson
def test_it_has_every_part_of_a_lesson(lesson):
    for part in "**You need:**", "## Exercises", "## Recap", "## Further reading":
        assert part in text_of(lesson)
    own = {name: e for name, e in all_exercises().items() if name.startswith(lesson.name[:2])}
    assert re.findall(r'check\("([^"]+)"', text_of(lesson, "code")) == list(own)
    assert len(own) >= 3 and sum(bool(exercise.cases) for exercise in own.values()) >= 2
    assert str(cells_of(lesson)).count("text/plain': 'Not tried yet") == len(own)


@each_lesson
def test_it_links_to_its_neighbours(lesson):
    index = lessons().index(lesson)
    neighbours = {other.name for other in lessons()[max(index - 1, 0) : index + 2]} - {lesson.name}
    assert neighbours <= set(local_links(lesson))


@pytest.mark.parametrize(
    "path", [*lessons(), ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))], ids=lambda p: p.stem
)
def test_no_link_is_broken(path):
    assert [link for link in local_links(path) if not (path.parent / link).exists()] == []


@pytest.mark.parametrize("index", [lessons()[0], ROOT / "README.md"], ids=lambda path: path.stem)
def test_the_tables_of_lessons_are_complete(index):
    assert {lesson.name for lesson in lessons()[1:]} <= {
        Path(link).name for link in local_links(index)
    }
