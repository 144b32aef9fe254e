"""Benchmarks, run by `make bench`. Compare figures only within one run."""
