import gzip

import gemmi
import numpy as np
import pytest

import quatlab as ql
from quatlab.readers import structure
from quatlab.view import Line
from quatlab.view.scenery.protein import backbone_and_map
from tests.samples import HELIX, atom_lines, helix_pdb
from tests.support import assert_close, real_file


@pytest.fixture
def read(tmp_path):
    def read(content, **options):
        path = tmp_path / "protein.txt"
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return ql.read_backbone(path, **options)

    return read


def as_mmcif(pdb):
    parsed = gemmi.read_pdb_string(pdb)
    parsed.setup_entities()
    return parsed.make_mmcif_document().as_string()


def test_the_ideal_backbone_has_the_torsions_asked_for():
    (_, _, c0), (n, ca, c), (n2, ca2, _) = [
        [gemmi.Position(*a) for a in r] for r in HELIX.atoms[2:5]
    ]
    torsions = [
        gemmi.calculate_dihedral(*four)
        for four in [(c0, n, ca, c), (n, ca, c, n2), (ca, c, n2, ca2)]
    ]
    assert_close(np.degrees(torsions[:2]), [-57, -47], 1e-9)
    assert_close(abs(torsions[2]), np.pi, 1e-9)
    assert np.linalg.matrix_rank(HELIX.frames, tol=1e-9) == 2
    assert_close(
        np.degrees(2 * np.arccos(np.sum(HELIX.frames[1:] * HELIX.frames[:-1], axis=1))), 100, 1
    )


@pytest.mark.parametrize("form", [str, as_mmcif])
@pytest.mark.parametrize(
    "save",
    [
        str.encode,
        lambda t: gzip.compress(t.encode()),
        lambda t: t.encode("utf-16"),
        lambda t: t.replace("\n", "\r\n").encode("utf-8-sig"),
    ],
)
def test_every_form_gives_the_same_frames(read, form, save):
    backbone = read(save(form(helix_pdb())))
    assert_close(backbone.frames, HELIX.frames, 2e-3)
    assert_close(backbone.positions, HELIX.positions, 6e-4)
    assert (backbone.labels[0], backbone.notes, backbone.connected.all()) == ("A ALA 1", (), True)


@pytest.mark.parametrize("form", [str, as_mmcif])
def test_an_untidy_chain(read, form):
    backbone = read(
        form(
            atom_lines(0, alt="A")
            + atom_lines(0, alt="B", shift=0.3)
            + atom_lines(1, name="MSE", kind="HETATM")
            + atom_lines(2, number=2, code="A")
            + atom_lines(3, atoms=("N", "CA"))
            + atom_lines(4, name="PRO", alt="A")
            + atom_lines(4, name="SER", alt="B", shift=0.3)
            + atom_lines(5)
            + atom_lines(7, name="GLU", kind="HETATM", number=100, shift=30)
            + atom_lines(0, name="DA", chain="B", atoms=("P", "C1'", "N9"), shift=20)
        )
    )
    assert backbone.labels == ("A ALA 1", "A MSE 2", "A ALA 2A", "A PRO 5", "A ALA 6")
    assert_close(backbone.positions, HELIX.positions[[0, 1, 2, 4, 5]], 6e-4)
    for note in "alternate locations", "no protein are left out: B", "C: A ALA 4", "after A ALA 2A":
        assert note in repr(backbone)
    (line,) = [shape for shape in backbone_and_map(backbone, 0)[0].items if isinstance(shape, Line)]
    assert_close(np.linalg.norm(line.points[:, 0] - line.points[:, -1], axis=1), [3.8] * 3, 0.05)


def test_choosing_a_model_and_a_chain(read):
    text = "".join(
        f"MODEL     {n:>4}\n{helix_pdb(shift=n)}{helix_pdb(chain='B', shift=20 * n)}ENDMDL\n"
        for n in (1, 2)
    )
    both = read(text)
    assert (len(both), list(np.flatnonzero(~both.connected))) == (16, [7])
    assert "Model 1 of 2" in repr(both)
    assert_close(read(text, model=2, chain="B").positions, HELIX.positions + 40, 6e-4)
    shown, pairs = both.thinned(6)
    assert (
        shown.tolist() == [0, 3, 6, 9, 12, 15] and [6, 9] not in pairs.tolist() and len(pairs) == 4
    )


@pytest.mark.parametrize(
    ("content", "options", "message"),
    [
        (atom_lines(0, name="DA", atoms=("P", "C1'", "N9")), {}, "no protein in the file"),
        (helix_pdb(atoms=("CA",)), {}, "8 amino acids lack"),
        ("Dear reader,\n", {}, "no protein"),
        ("data_x\nloop_\n_a.b\n_a.c\n1\n", {}, "not a valid PDB or mmCIF"),
        ("", {}, "empty"),
        (gzip.compress(helix_pdb().encode())[:-20], {}, "damaged"),
        (helix_pdb(), {"chain": "Z"}, "the chains are A"),
        (helix_pdb(), {"model": 0}, "the models are 1"),
    ],
    ids=range(8),
)
def test_errors_name_the_file_and_the_cause(read, content, options, message):
    with pytest.raises(ValueError, match=f"^protein.txt: .*{message}"):
        read(content, **options)


@pytest.mark.parametrize("pack", [bytes, gzip.compress])
def test_the_size_limit_holds_after_unpacking(read, monkeypatch, pack):
    monkeypatch.setattr(structure, "SIZE_LIMIT", 10**6)
    with pytest.raises(ValueError, match="limit of 1 MB"):
        read(pack(b" " * 2_000_000))


@pytest.mark.parametrize(
    ("name", "count"),
    [
        ("1UBQ.pdb", 76),
        ("1UBQ.cif", 76),
        ("1A8O.pdb", 70),
        ("1A8O.cif", 70),
        ("1LCD.pdb", 51),
        ("4CUP.cif", 115),
        ("1EJG.pdb", 46),
    ],
)
def test_real_structures(name, count):
    backbone = ql.read_backbone(real_file(f"proteins/{name}"))
    assert backbone.frames.shape == (count, 4) and backbone.connected.all()
    if name.startswith("1UBQ"):
        turns = np.degrees(ql.angle_between(backbone.frames[:-1], backbone.frames[1:]))
        assert_close([turns[22:32].mean(), turns[1:6].mean()], [98.4, 160.1], 0.05)
