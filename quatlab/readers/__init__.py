"""Readers for the learner's own files."""
