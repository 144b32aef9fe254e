"""The controls of an explorer. Each supplies one argument of the explorer's function."""
