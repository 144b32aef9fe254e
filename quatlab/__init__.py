"""The mathematics of the quatlab course. Use it as `import quatlab as ql`.

Quaternions are (w, x, y, z) on the last axis of an array, with Hamilton's product. Rotations
are active and right-handed, and angles are in radians. Drawing is in `quatlab.view`.
"""

from .maths.algebra import (
    conjugate,
    exp,
    inverse,
    log,
    multiply,
    norm,
    normalize,
    power,
    pure,
    sqrt,
)
from .maths.euler import from_euler, to_euler
from .maths.interpolation import nlerp, slerp, unflip
from .maths.matrices import from_matrix, to_matrix
from .maths.quaternion import Quaternion, i, j, k
from .maths.rotations import (
    align,
    angle_between,
    from_axis_angle,
    from_mirrors,
    from_rotvec,
    from_xyzw,
    mean,
    rotate,
    to_axis_angle,
    to_rotvec,
    to_xyzw,
)

__version__ = "0.1.0"

__all__ = [
    "Quaternion",
    "align",
    "angle_between",
    "conjugate",
    "exp",
    "from_axis_angle",
    "from_euler",
    "from_matrix",
    "from_mirrors",
    "from_rotvec",
    "from_xyzw",
    "i",
    "inverse",
    "j",
    "k",
    "log",
    "mean",
    "multiply",
    "nlerp",
    "norm",
    "normalize",
    "power",
    "pure",
    "rotate",
    "slerp",
    "sqrt",
    "to_axis_angle",
    "to_euler",
    "to_matrix",
    "to_rotvec",
    "to_xyzw",
    "unflip",
]
