import pytest
from support import SAMPLES, SIMPLE

from rf_exposure import InputError, load_case

LOGO = (SAMPLES / "lab/logo.png").read_bytes()
SVG = b'<svg xmlns="http://www.w3.org/2000/svg">%s</svg>'


def test_a_profile_s_paths_are_its_own_and_the_option_replaces_the_case_s(folder):
    (folder / "own").mkdir()
    (folder / "own/logo.svg").write_bytes(SVG % b"<rect/>")
    (folder / "own/lab.yaml").write_text("name: Chosen\nlogo: .\\logo.svg\n")
    (folder / "a.yaml").write_text(SIMPLE + "lab: absent.yaml\n")
    lab = load_case("a.yaml", lab="own/lab.yaml").lab
    assert (lab.name, lab.logo.media_type) == ("Chosen", "image/svg+xml")


@pytest.mark.parametrize(
    ("key", "content", "said"),
    [
        ("logo", LOGO[:200], "not a whole"),
        ("logo", b"\xff\xd8\xff\xda cut short", "not a whole"),
        ("logo", b"<svg <<", "not a whole"),
        ("logo", SVG % b'<image href="other.png"/>', "another file"),
        ("fonts", b"\x00\x01\x00\x00", "not a TrueType"),
        ("reference_docx", b"PK\x03\x04", "not a Word file"),
    ],
    ids=range(6),
)
def test_a_damaged_file_is_refused_where_it_is_named(key, content, said, folder):
    (folder / "file").write_bytes(content)
    (folder / "a.yaml").write_text(SIMPLE + f"lab: {{{key}: file}}\n")
    with pytest.raises(InputError, match=f"a.yaml:5: {key}: file .*{said}"):
        load_case("a.yaml")


def test_a_colour_with_no_quotes_is_told_why_it_vanished(folder):
    (folder / "a.yaml").write_text(SIMPLE + "lab:\n  accent: #ff0000\n")
    with pytest.raises(InputError, match="starts a comment"):
        load_case("a.yaml")
