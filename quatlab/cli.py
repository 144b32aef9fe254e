"""The `quatlab` command: copy the course to a working folder, and open it in JupyterLab."""

import argparse
import shlex
import sys
from collections.abc import Sequence
from pathlib import Path

from . import __version__
from .course import Report, copy_course, lessons

DEFAULT_FOLDER = "quatlab-course"


def main(arguments: Sequence[str] | None = None) -> int:
    parser = argparse.ArgumentParser(
        prog="quatlab",
        usage="quatlab [FOLDER] [--newer] [--copy-only] [JupyterLab options]",
        description=f"Copy the course to FOLDER (default: {DEFAULT_FOLDER}) and open it in "
        "JupyterLab. Lessons already there are never overwritten. Other options, such as "
        "--port 9000 or --no-browser, go to JupyterLab.",
        allow_abbrev=False,
    )
    parser.add_argument(
        "--newer", action="store_true", help="put newer versions of lessons beside your own"
    )
    parser.add_argument("--copy-only", action="store_true", help="do not start JupyterLab")
    parser.add_argument("--version", action="version", version=f"quatlab {__version__}")
    options, others = parser.parse_known_args(arguments)
    names, jupyter_options = _split_folder(others)
    if len(names) > 1:
        parser.error(f"give one folder, not {len(names)}: {shlex.join(names)}")
    folder = Path(names[0] if names else DEFAULT_FOLDER).expanduser()

    try:
        report = copy_course(folder, newer=options.newer)
    except OSError as error:
        cause = "it is a file, not a folder" if folder.is_file() else error
        print(f"quatlab: cannot put the course in {folder}: {cause}", file=sys.stderr)
        return 1
    _describe(report, folder)
    if not options.copy_only:
        _start_jupyterlab(folder, jupyter_options)
    return 0


def _split_folder(arguments: list[str]) -> tuple[list[str], list[str]]:
    """Bare words are folders, unless they are the value of an option, as in `--port 9000`."""
    names: list[str] = []
    options: list[str] = []
    for previous, word in zip(["", *arguments], arguments, strict=False):
        is_option = word.startswith("-") or _takes_a_value(previous)
        (options if is_option else names).append(word)
    return names, options


def _takes_a_value(word: str) -> bool:
    if not word.startswith("-") or "=" in word:
        return False
    from jupyterlab.labapp import LabApp

    return word.lstrip("-") not in LabApp.flags


def _describe(report: Report, folder: Path) -> None:
    print(f"The course is in {folder.resolve()} (notebooks added: {len(report.added)}).")
    for name in report.added:
        if ".new-" in name:
            print(f"  The newer version is {name}")
    for name in report.outdated:
        print(f"  A newer version of {name} exists.")
    for name in report.unknown:
        print(f"  {name} differs from the course's, which may be newer.")
    if report.outdated or report.unknown:
        print(f"To get each beside your own: quatlab {shlex.quote(str(folder))} --newer")
    sys.stdout.flush()


def _start_jupyterlab(folder: Path, options: list[str]) -> None:
    from jupyterlab.labapp import LabApp

    ours = {
        "--ServerApp.root_dir": str(folder.resolve()),
        "--LabApp.default_url": f"/lab/tree/{lessons()[0].name}",
    }
    given = {option.partition("=")[0] for option in options}
    LabApp.launch_instance([*(f"{k}={v}" for k, v in ours.items() if k not in given), *options])


if __name__ == "__main__":
    sys.exit(main())
