"""Timing and memory, and the tables that report them."""

import timeit
import tracemalloc
from collections.abc import Callable
from typing import Any


def best_seconds(call: Callable[[], Any], repeat: int = 5, number: int = 1) -> float:
    """The fastest of several runs, which other work on the machine disturbs least."""
    return min(timeit.repeat(call, repeat=repeat, number=number)) / number


def peak_bytes(call: Callable[[], Any]) -> tuple[int, Any]:
    """The most memory allocated during a call, and its result."""
    tracemalloc.start()
    try:
        result = call()
        return tracemalloc.get_traced_memory()[1], result
    finally:
        tracemalloc.stop()


def row(*cells: Any) -> None:
    print("| " + " | ".join(map(str, cells)) + " |", flush=True)


def heading(title: str, *columns: str) -> None:
    print(f"\n{title}\n")
    row(*columns)
    row(*["---"] * len(columns))
