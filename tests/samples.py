"""Small made-up files for the readers."""

import numpy as np

from quatlab.models.backbone import ideal_backbone

HELIX = ideal_backbone(np.radians(-57), np.radians(-47), count=8)


def atom_lines(
    residue,
    *,
    name="ALA",
    chain="A",
    number=None,
    code=" ",
    alt=" ",
    kind="ATOM",
    atoms=("N", "CA", "C"),
    shift=0,
):
    """PDB records for one residue of HELIX."""
    number = residue + 1 if number is None else number
    return "".join(
        f"{kind:<6}{3 * residue + n + 1:>5}  {atom:<3}{alt}{name:>3} {chain}{number:>4}{code}   "
        + "".join(f"{value:8.3f}" for value in HELIX.atoms[residue, n] + shift)
        + f"  1.00  0.00           {atom[0]}\n"
        for n, atom in enumerate(atoms)
    )


def helix_pdb(**options):
    return "".join(atom_lines(residue, **options) for residue in range(8))


TIMES = np.arange(6) * 0.02
QUATERNIONS = np.array(
    [
        [0.8, 0.2, -0.4, 0.4],
        [0.7, 0.1, -0.5, 0.5],
        [0.5, 0.5, -0.5, 0.5],
        [0.1, 0.7, -0.5, 0.5],
        [-0.2, 0.8, -0.4, 0.4],
        [-0.36, 0.8, 0.0, 0.48],
    ]
)


def table(header, row, separator=","):
    """`row` formats each row from w, x, y, z, its number n, and its time in s, ms or ns."""
    lines = [
        row.format(
            w=w,
            x=x,
            y=y,
            z=z,
            n=n,
            s=0.02 * n,
            ms=20 * n,
            ns=1_700_000_000_123_456_789 + 20_000_000 * n,
        )
        for n, (w, x, y, z) in enumerate(QUATERNIONS)
    ]
    return "\n".join([header, *lines, ""]).replace(",", separator)


CLEAN = table("time (s),qw,qx,qy,qz", "{s:.2f},{w:.2f},{x:.2f},{y:.2f},{z:.2f}")
