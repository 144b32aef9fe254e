import json
import shutil

import pytest

from quatlab import cli, course

FIRST = "00_start_here.ipynb"


@pytest.fixture
def shipped(tmp_path, monkeypatch):
    """A course of one lesson, which a test can bring out again in a new edition."""
    lesson = tmp_path / FIRST
    shutil.copy(course.lessons()[0], lesson)
    monkeypatch.setattr(course, "lessons", lambda: [lesson])
    return lesson


@pytest.fixture
def run(tmp_path, capsys):
    def run(*options):
        assert cli.main([str(tmp_path / "my work"), "--copy-only", *options]) == 0
        return capsys.readouterr().out

    run.folder = tmp_path / "my work"
    return run


def edit(path, text):
    notebook = json.loads(path.read_bytes())
    notebook["cells"][0]["source"] = text
    path.write_text(json.dumps(notebook))
    return path.read_bytes()


def test_it_adds_missing_lessons_and_keeps_the_rest(run):
    run()
    mine = edit(run.folder / FIRST, "my notes")
    last = course.lessons()[-1]
    (run.folder / last.name).unlink()
    assert "newer" not in run()
    assert (run.folder / FIRST).read_bytes() == mine
    assert (run.folder / last.name).read_bytes() == last.read_bytes()


def test_a_newer_lesson_is_announced_and_goes_beside_the_old(run, shipped):
    run()
    mine, newer = edit(run.folder / FIRST, "my notes"), edit(shipped, "a better lesson")
    said = run()
    assert f"A newer version of {FIRST}" in said and "my work' --newer" in said
    run("--newer")
    (beside,) = run.folder.glob("*.new-*.ipynb")
    assert (beside.read_bytes(), (run.folder / FIRST).read_bytes()) == (newer, mine)
    notes = edit(beside, "more notes")
    assert "A newer version" not in run("--newer") and beside.read_bytes() == notes


@pytest.mark.parametrize("record", ["", "[]", '{"editions": 3}'])
def test_a_damaged_record_or_lesson_loses_nothing(run, shipped, record):
    run()
    (run.folder / FIRST).write_bytes(b"\xff not a notebook")
    (run.folder / course.RECORD).write_text(record)
    assert "differs from the course's" in run()
    assert (run.folder / FIRST).read_bytes() == b"\xff not a notebook"


def test_a_file_in_the_way_is_named(run, capsys):
    run.folder.write_text("mine")
    assert cli.main([str(run.folder)]) == 1
    assert "not a folder" in capsys.readouterr().err and run.folder.read_text() == "mine"


@pytest.mark.parametrize(
    ("arguments", "folder", "passed"),
    [
        (["a", "--port", "9000"], "a", ["--port", "9000"]),
        (["--no-browser", "a"], "a", ["--no-browser"]),
        (["--port", "9000"], "quatlab-course", ["--port", "9000"]),
    ],
)
def test_jupyter_gets_the_options_and_no_others(tmp_path, monkeypatch, arguments, folder, passed):
    launches = []
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr("jupyterlab.labapp.LabApp.launch_instance", launches.append)
    cli.main(arguments)
    ours = [f"--ServerApp.root_dir={tmp_path / folder}", f"--LabApp.default_url=/lab/tree/{FIRST}"]
    assert launches == [ours + passed]
