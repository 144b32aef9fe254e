import inspect
import re

import numpy as np
import pytest

import quatlab as ql
from quatlab.course import lessons
from quatlab.exercises import check, solution
from quatlab.exercises.exercise import all_exercises

EXERCISES = all_exercises()
each_exercise = pytest.mark.parametrize("name", EXERCISES)
MISTAKES = [(name, m) for name, exercise in EXERCISES.items() for m in exercise.mistakes]


def as_answer(name, function):
    return function if EXERCISES[name].cases else function()


@each_exercise
def test_the_solution_passes_as_it_is_shown(name):
    variables = {"np": np, "ql": ql}
    exec(re.search(r"```python\n(.*)```", repr(solution(name)), re.DOTALL)[1], variables)
    assert check(name, variables[EXERCISES[name].solution.__name__])


@each_exercise
def test_the_blank_does_not(name):
    assert check(name, as_answer(name, lambda *_: ...)).status == "unattempted"


@each_exercise
def test_a_constant_does_not_either(name):
    exercise = EXERCISES[name]
    first = np.asarray(exercise.solution(*(exercise.cases or [()])[0]), dtype=float)
    assert (
        check(
            name, as_answer(name, lambda *_: first if exercise.cases else 0 * first + 0.123)
        ).status
        == "wrong"
    )


@each_exercise
def test_it_offers_help(name):
    assert len(EXERCISES[name].hints) >= 2 and EXERCISES[name].mistakes


@pytest.mark.parametrize(("name", "mistake"), MISTAKES, ids=[f"{n} {m.name}" for n, m in MISTAKES])
def test_each_mistake_gets_its_diagnosis(name, mistake):
    verdict = check(name, as_answer(name, mistake.attempt))
    assert verdict.mistake == mistake.name and mistake.advice in repr(verdict)


@each_exercise
def test_the_lesson_asks_for_the_solutions_signature(name):
    (lesson,) = [path for path in lessons() if path.name[:2] == name[:2]]
    function = EXERCISES[name].solution
    arguments = ", ".join(inspect.signature(function).parameters)
    blank = f"def {function.__name__}({arguments}):" if arguments else f"{function.__name__} = ..."
    assert blank in lesson.read_text("utf-8")
