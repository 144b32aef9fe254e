"""Drawing a Scene. `three.py` is the only module of the package that knows pythreejs."""
