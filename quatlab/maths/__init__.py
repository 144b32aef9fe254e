"""The quaternion mathematics, in numpy alone. `quatlab` re-exports the public names."""
