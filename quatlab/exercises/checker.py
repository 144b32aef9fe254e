"""Trying a learner's answer on many cases, and saying what went wrong."""

import inspect
import traceback
from collections.abc import Callable
from copy import deepcopy
from dataclasses import dataclass
from html import escape
from typing import Any

import numpy as np

from ..maths.arrays import Array, as_floats
from .exercise import Exercise, Mistake, find


@dataclass(frozen=True, repr=False)
class Verdict:
    """What `check` found. It shows itself in a notebook, and is true if the answer is right."""

    status: str  # "correct", "wrong" or "unattempted"
    headline: str
    details: str = ""
    mistake: str | None = None

    def __bool__(self) -> bool:
        return self.status == "correct"

    def __repr__(self) -> str:
        return f"{self.headline}\n{self.details}".strip()

    def _repr_html_(self) -> str:
        color = {"correct": "#00916a", "wrong": "#d55e00", "unattempted": "#a9aeb6"}[self.status]
        details = f'<pre style="white-space: pre-wrap">{escape(self.details)}</pre>'
        return (
            f'<div style="border-left: 4px solid {color}; padding: 4px 10px">'
            f"{escape(self.headline)}{details if self.details else ''}</div>"
        )


def check(name: str | Exercise, answer: Any) -> Verdict:
    """Check a function or a value. Nothing that the answer does can stop Run All."""
    exercise = find(name)
    help_line = f'For a nudge, run hint("{name}").' if isinstance(name, str) else ""
    unattempted = Verdict(
        "unattempted", f"Not tried yet: replace the ... when you are ready. {help_line}"
    )
    if _is_blank(answer):
        return unattempted
    if bool(exercise.cases) != callable(answer):
        wanted = (
            "the function itself, with no brackets after its name"
            if exercise.cases
            else "a value, not a function"
        )
        return Verdict("wrong", f"✗ Give check {wanted}.")

    attempt = answer if exercise.cases else lambda: answer
    cases = exercise.cases or [()]
    results = [_run(exercise, attempt, case) for case in cases]
    if all(_is_blank(result) for result in results):
        has_blank = ... in getattr(getattr(answer, "__code__", None), "co_consts", [...])
        return (
            unattempted
            if has_blank
            else Verdict(
                "unattempted", "Your function returns nothing yet. Does it end with a return?"
            )
        )
    if any(isinstance(result, TypeError) and "ellipsis" in str(result) for result in results):
        return unattempted

    for index, (case, actual) in enumerate(zip(cases, results, strict=True)):
        expected = _run(exercise, exercise.solution, case)
        if not _agree(exercise, actual, expected):
            mistake = _diagnose(exercise, results, index)
            headline = (
                f"A classic mistake: {mistake.name}. {mistake.advice}"
                if mistake
                else _fault(actual, expected)
            )
            rows = dict(zip(inspect.signature(exercise.solution).parameters, case, strict=False))
            rows["expected"] = expected
            rows |= {} if isinstance(actual, Exception) else {"yours": actual}
            if inspect.signature(exercise.solution).return_annotation is bool:
                rows |= {
                    k: bool(rows[k]) for k in ("expected", "yours") if _is_truth_value(rows.get(k))
                }
            details = "\n".join(f"{label:>10} = {_text(value)}" for label, value in rows.items())
            return Verdict(
                "wrong", f"✗ {headline} {help_line}", details, mistake.name if mistake else None
            )
    return Verdict(
        "correct", f"✓ Correct, on all {len(cases)} cases." if exercise.cases else "✓ Correct."
    )


def _is_blank(value: Any) -> bool:
    if isinstance(value, list | tuple):
        return any(entry is ... for entry in value)
    return value is ... or value is None


def _run(exercise: Exercise, attempt: Callable[..., Any], case: tuple[Any, ...]) -> Any:
    """The result as an array; or the blank, or the exception, that came instead."""
    try:
        with np.errstate(all="ignore"):
            result = attempt(*deepcopy(case))  # the learner's code may change its arguments
            if _is_blank(result):
                return result
            result = as_floats(result, "the result")
            return (
                as_floats(exercise.outcome(result, *case), "the outcome")
                if exercise.outcome
                else result
            )
    except Exception as error:
        own_file = getattr(getattr(attempt, "__code__", None), "co_filename", None)
        own = [
            f
            for f in traceback.extract_tb(error.__traceback__)
            if f.filename == own_file != __file__
        ]
        error.add_note(f" (in: {own[-1].line})" if own and own[-1].line else "")
        return error


def _agree(exercise: Exercise, actual: Any, expected: Any) -> bool:
    are_arrays = isinstance(actual, np.ndarray) and isinstance(expected, np.ndarray)
    with np.errstate(all="ignore"):
        return are_arrays and actual.shape == expected.shape and exercise.matches(actual, expected)


def _diagnose(exercise: Exercise, results: list[Any], failing: int) -> Mistake | None:
    """The mistake that explains the failing case and the most others, if it explains most."""
    best, most = None, len(results) / 2
    for mistake in exercise.mistakes:
        theirs = [_run(exercise, mistake.attempt, case) for case in exercise.cases or [()]]
        alike = [
            _agree(exercise, a, b) or _is_undefined(a) and _is_undefined(b)
            for a, b in zip(results, theirs, strict=True)
        ]
        explains_a_number = any(
            same and not _is_undefined(a) for same, a in zip(alike, results, strict=True)
        )
        if alike[failing] and explains_a_number and sum(alike) > most:
            best, most = mistake, sum(alike)
    return best


def _is_truth_value(result: Any) -> bool:
    return isinstance(result, np.ndarray) and result.ndim == 0 and float(result) in (0, 1)


def _is_undefined(result: Any) -> bool:
    return isinstance(result, np.ndarray) and not np.isfinite(result).all()


def _fault(actual: Any, expected: Array) -> str:
    if isinstance(actual, Exception):
        return f"{type(actual).__name__}: {str(actual)[:200]}{actual.__notes__[-1]}."
    if _is_blank(actual):
        return "Your function returns nothing for this input."
    if actual.shape != expected.shape:
        return f"The result should be {_shape_name(expected)}, but yours is {_shape_name(actual)}."
    if _is_undefined(actual):
        return (
            "Your result holds NaN or infinity. Look for a division by zero, or for rounding "
            "that goes just outside the range of arccos or sqrt (np.clip helps)."
        )
    return "Not yet."


def _shape_name(array: Array) -> str:
    if array.ndim < 2:
        return "one number" if array.ndim == 0 else f"a list of {len(array)} numbers"
    return f"an array of shape {array.shape}"


def _text(value: Any) -> str:
    if not isinstance(value, np.ndarray | float):
        return repr(value)
    array = np.asarray(value)
    # Rounding noise is hidden beside larger entries, but a tiny input is shown as it is.
    noise = 1e-13 * np.abs(array[np.isfinite(array)]).max(initial=0)
    return np.array2string(
        np.where(np.abs(array) <= noise, 0.0, array), separator=", ", prefix=" " * 13,
        threshold=40, edgeitems=2, formatter={"float_kind": "{:.7g}".format},
    )  # fmt: skip
