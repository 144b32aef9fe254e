"""A protein's backbone as one frame for each residue. Lengths are in ångströms."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ..maths.algebra import multiply, running_product
from ..maths.arrays import Array, as_finite
from ..maths.interpolation import unflip
from ..maths.matrices import from_matrix
from ..maths.rotations import from_axis_angle, rotate

# Typical bonds N–Cα, Cα–C and C–N, and the angle at the far end of each.
_BOND_LENGTHS = np.array([1.458, 1.525, 1.329])
_BOND_ANGLES = np.radians([111.2, 116.2, 121.7])


@dataclass(frozen=True, eq=False)
class Backbone:
    """`atoms` (n, 3, 3) holds each residue's N, Cα and C.

    `connected` (n − 1,) is False across a chain break and between chains. `notes` says what
    was left out or assumed.
    """

    name: str
    atoms: Array
    labels: tuple[str, ...]
    connected: NDArray[np.bool_]
    notes: tuple[str, ...] = ()

    def __len__(self) -> int:
        return len(self.atoms)

    def __repr__(self) -> str:
        return "\n  ".join([f"{self.name}: {len(self)} residues", *self.notes])

    @property
    def positions(self) -> Array:
        """Each residue's Cα, (n, 3)."""
        return self.atoms[:, 1]

    @cached_property
    def frames(self) -> Array:
        """Quaternions (n, 4) with continuous signs: x runs from Cα to C, and y is on N's side."""
        x, towards_n = self.atoms[:, 2] - self.positions, self.atoms[:, 0] - self.positions
        z = np.cross(x, towards_n)
        axes = np.stack([x, np.cross(z, x), z], axis=-1)
        return unflip(from_matrix(axes / np.linalg.norm(axes, axis=1, keepdims=True)))

    def thinned(self, most: int) -> tuple[NDArray[np.intp], NDArray[np.intp]]:
        """At most `most` residues to draw, and the pairs of them that no break separates."""
        shown = np.arange(0, len(self), -(-len(self) // most))
        piece = np.append(0, np.cumsum(~self.connected))[shown]
        return shown, np.column_stack([shown[:-1], shown[1:]])[piece[:-1] == piece[1:]]


def ideal_backbone(phi: ArrayLike, psi: ArrayLike, count: int | None = None) -> Backbone:
    """A chain with typical bonds and flat peptide links, from its torsion angles in radians.

    Give one angle for each residue, or single angles and a `count`.
    """
    phi, psi, _ = np.broadcast_arrays(
        as_finite(phi, "phi"), as_finite(psi, "psi"), np.zeros(count or 1)
    )
    torsions = np.column_stack([phi, psi, np.full_like(phi, np.pi)])
    # Walk along each bond (x), twist about it, then bend towards the next.
    twists, bends = (
        from_axis_angle([1, 0, 0], torsions),
        from_axis_angle([0, 0, 1], np.pi - _BOND_ANGLES),
    )
    headings = running_product(
        np.vstack([[1, 0, 0, 0], multiply(twists, bends).reshape(-1, 4)[:-1]])
    )
    bonds = rotate(headings, [1, 0, 0]) * np.resize(_BOND_LENGTHS, len(headings))[:, None]
    atoms = (bonds.cumsum(axis=0) - bonds).reshape(-1, 3, 3)
    labels = tuple(f"residue {number}" for number in range(1, len(atoms) + 1))
    notes = ("Built from torsion angles, not measured.",)
    return Backbone("Ideal backbone", atoms, labels, np.ones(len(atoms) - 1, bool), notes)
