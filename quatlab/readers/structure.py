"""Reading a protein's backbone from a PDB or mmCIF file, through gemmi."""

import math
import re
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from ..models.backbone import Backbone
from .text import FilePath, open_text

SIZE_LIMIT = 500 * 10**6
_LONGEST_BOND = 2.0  # ångströms; backbone bonds are 1.3 to 1.55

Position = tuple[float, float, float]


class _Residue(NamedTuple):
    label: str
    atoms: list[Position]
    is_hetero: bool


def read_backbone(
    path: FilePath, *, model: int | None = None, chain: str | None = None
) -> Backbone:
    """The amino-acid residues of a PDB or mmCIF file, which may be gzipped, up to 500 MB.

    `model` is a model's number in the file, by default the first. `chain` is a chain's name, by
    default every protein chain. The result's `notes` say what was left out.
    """
    notes: list[str] = []
    with open_text(path, SIZE_LIMIT, notes) as text:
        chosen = _choose_model(_parse(text.read().replace("\xa0", " ")), model, notes)
        atom_count = chosen.count_atom_sites()
        chosen.remove_alternative_conformations()
        if chosen.count_atom_sites() < atom_count:
            notes.append("Where there are alternate locations, the first is used.")

        names = list(dict.fromkeys(part.name for part in chosen))
        if chain is not None and chain not in names:
            raise ValueError(f"there is no chain {chain!r}; the chains are {', '.join(names)}")
        incomplete: list[str] = []
        chains = {
            name: _residues([part for part in chosen if part.name == name], incomplete)
            for name in names
            if chain in (None, name)
        }
        if not any(chains.values()):
            where = "the file" if chain is None else f"chain {chain}"
            cause = f" ({len(incomplete)} amino acids lack one of them)" if incomplete else ""
            raise ValueError(f"no protein in {where}: no residue has the atoms N, CA and C{cause}")

    if others := [name for name, found in chains.items() if not found]:
        notes.append(f"Chains with no protein are left out: {_some(others)}.")
    if len(proteins := [name for name, found in chains.items() if found]) > 1:
        notes.append(f"Chains {_some(proteins)} are all read; choose one with chain=.")
    if incomplete:
        notes.append(f"Left out for a missing or misplaced N, CA or C: {_some(incomplete)}.")
    residues = [residue for found in chains.values() for residue in found]
    connected: list[bool] = []
    breaks: list[str] = []
    for found in filter(None, chains.values()):
        bonds = _bonds(found)
        breaks += [residue.label for residue, bond in zip(found, bonds, strict=False) if not bond]
        connected += [*bonds, False]
    if breaks:
        notes.append(f"The chain is broken after {_some(breaks)}.")
    atoms, labels = np.array([r.atoms for r in residues]), tuple(r.label for r in residues)
    return Backbone(Path(path).name, atoms, labels, np.array(connected[:-1], bool), tuple(notes))


def _parse(text: str) -> Any:
    import gemmi  # here, so that `import quatlab` stays light

    try:
        if start := re.search(r"^\s*data_", text[:100_000], re.MULTILINE | re.IGNORECASE):
            # Blank lines in place of any title keep gemmi's line numbers true.
            text = "\n" * text.count("\n", 0, start.start()) + text[start.start() :]
            return gemmi.make_structure_from_block(gemmi.cif.read_string(text)[0])
        # Old files keep a serial number in the last columns, which gemmi would take for a charge.
        return gemmi.read_pdb_string(text, max_line_length=72)
    except (RuntimeError, ValueError) as error:
        raise ValueError(f"it is not a valid PDB or mmCIF file: {error}") from None


def _choose_model(structure: Any, number: int | None, notes: list[str]) -> Any:
    models = {model.num: model for model in structure if model.count_atom_sites()}
    if not models:
        raise ValueError("no protein in the file: it has no atoms. Is it a PDB or mmCIF file?")
    if number is None:
        number = next(iter(models))
        if len(models) > 1:
            notes.append(f"Model {number} of {len(models)} is used; choose another with model=.")
    if number not in models:
        raise ValueError(
            f"there is no model {number!r}; the models are {_some(list(map(str, models)))}"
        )
    return models[number]


def _residues(parts: list[Any], incomplete: list[str]) -> list[_Residue]:
    """The amino acids of one chain. Those that cannot be given a frame go in `incomplete`."""
    import gemmi

    found = []
    for part in parts:
        for residue in part:
            label = f"{part.name} {residue.name} {residue.seqid}".strip()
            atoms = [
                tuple(a.pos.tolist())
                for name in ("N", "CA", "C")
                if (a := residue.find_atom(name, "*"))
            ]
            if len(atoms) == 3 and _is_sound(*atoms):
                found.append(_Residue(label, atoms, residue.het_flag == "H"))
            elif (kind := gemmi.find_tabulated_residue(residue.name)) and kind.is_amino_acid():
                incomplete.append(label)
    # A modified residue and a loose ligand are both HETATM, but only the first is bonded in.
    bonds = [False, *_bonds(found), False]
    return [r for n, r in enumerate(found) if not r.is_hetero or bonds[n] or bonds[n + 1]]


def _is_sound(n: Position, ca: Position, c: Position) -> bool:
    first, second, across = math.dist(n, ca), math.dist(ca, c), math.dist(n, c)
    is_triangle = abs(first - second) + 1e-3 < across < first + second - 1e-3
    return is_triangle and max(first, second) < _LONGEST_BOND


def _bonds(residues: list[_Residue]) -> list[bool]:
    pairs = zip(residues, residues[1:], strict=False)
    return [math.dist(a.atoms[2], b.atoms[0]) < _LONGEST_BOND for a, b in pairs]


def _some(items: list[str]) -> str:
    return ", ".join(items[:6]) + (f" and {len(items) - 6} more" if len(items) > 6 else "")
