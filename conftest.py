import os

# Explorers raise a learner's exception instead of showing it. nbval's kernels inherit this.
os.environ["QUATLAB_STRICT"] = "1"
