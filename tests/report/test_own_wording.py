"""A lab rewords or translates any entry of the catalogue, and the report has no other words."""

import json
import re
from pathlib import Path

import pytest
import yaml
from pypdf import PdfReader
from report_page import Page
from support import SIMPLE

from rf_exposure import InputError, build_report, evaluate, load_case
from rf_exposure.case.wording import every_entry
from rf_exposure.report.plots.choice import charts
from rf_exposure.wording.catalogue import PLACEHOLDER, STANDING_TEXTS, Wording, built_in

SAMPLES = Path(__file__).parents[2] / "sample_inputs"
CASES = [path for path in sorted(SAMPLES.rglob("*.yaml")) if "transmitters" in path.read_text("utf-8")]
UNITS = {"dB", "dBi", "dBm", "dBd", "dBµV", "kHz", "MHz", "GHz", "kW", "mW", "cm", "mm", "kg", "min", "µT", "cm²", "m²"}
IN_EQUATIONS = {"EIRP", "ERP", "SAR", "max", "round", "log", "lim", "th"}


def marked_up():
    """Every entry with its words taken out, and its placeholders kept."""
    entries = {
        key: "§" + " ".join(found[0] for found in PLACEHOLDER.finditer(text)) for key, text in every_entry().items()
    }
    entries["language"] = "en"
    return (
        entries
        | {"fr.lists.and.before_last": "§", "fr.subjects.by_both": "§"}
        | {f"fr.{key}": entries[key] for key in built_in("fr").entries if key.startswith(("manual.", "antennas."))}
    )


@pytest.fixture(scope="module")
def no_words(tmp_path_factory):
    folder = tmp_path_factory.mktemp("templates")
    (folder / "wording").mkdir()
    nested = {}
    for key, text in marked_up().items():
        first, _, rest = key.partition(".")
        if rest:
            nested.setdefault(first, {})[rest] = text
        else:
            nested[first] = text
    (folder / "wording" / "all.yaml").write_text(yaml.safe_dump(nested))
    return folder


def words(text):
    return set(re.findall(r"[^\W\d_]{2,}", text))


def report(folder, lab, templates=None, name="r.html"):
    (folder / "a.yaml").write_text(f"{SIMPLE}\nlab: {json.dumps(lab)}\n")
    path, _ = build_report(folder / "a.yaml", folder / name, templates=templates)
    return path


def refused(folder, lab, templates=None):
    with pytest.raises(InputError) as caught:
        report(folder, lab, templates)
    return caught.value.errors[0]


@pytest.mark.parametrize("path", CASES, ids=lambda path: path.stem)
def test_no_english_is_left_but_what_the_user_typed(path, no_words, tmp_path, monkeypatch):
    monkeypatch.setattr("rf_exposure.report.documents._draw", lambda wanted, *_: dict.fromkeys(wanted, b"<svg/>"))
    found = evaluate(load_case(path))
    made, *_ = build_report(found, tmp_path / "r.html", templates=no_words)
    body = re.sub(
        r"<math.*?</math>|<su[bp]>.*?</su[bp]>", " ", made.read_text("utf-8").partition("</head>")[2], flags=re.S
    )
    printed = re.sub(r"<[^>]+>|&#?\w+;|rf-exposure \S+ · § \w{16}", " ", body)
    for chart in charts(found, Wording(marked_up()).catalogue()).values():
        printed += " ".join(re.findall(r"'([^'…]*)'", re.sub(r"'[^']*…[^']*'", "", repr(chart))))
    inputs = found.case.inputs
    typed = re.sub(r'"\w+":', "", json.dumps([inputs.case, inputs.lab], ensure_ascii=False)).replace("\\n", " ")
    typed += " ".join(picture.caption for picture in found.case.report.figures) + " "
    typed += " ".join(f"{mode.label} {mode.band.name if mode.band else ''}" for mode in found.case.modes)
    assert words(printed) - words(typed) - UNITS - IN_EQUATIONS == set()


@pytest.mark.parametrize(
    "wording", [{"holds": {"apart": "Ab {{distance}} <b>."}}, {"Holds.Apart": "Ab {{ distance }} <b>."}]
)
def test_a_profile_rewords_an_entry_and_its_words_stay_text(folder, wording):
    report(folder, {"wording": wording})
    assert "Ab 20 cm <b>." in Page(evaluate(load_case("a.yaml")), folder).conclusion


def test_a_file_of_wording_is_embedded_and_verifies(folder, cli):
    (folder / "de.yaml").write_text(
        "running: {page: 'Seite {{ page }} \"von\" {{ pages }}', digest: Prüfsumme}\n", "utf-8"
    )
    pdf = report(folder, {"wording": "de.yaml"}, name="r.pdf")
    (folder / "de.yaml").unlink()
    reader = PdfReader(pdf)
    assert f'Seite 1 "von" {len(reader.pages)}' in reader.pages[0].extract_text()
    assert cli("verify", pdf).code == 0


def test_the_french_of_the_manual_is_reworded_apart(folder):
    own = {"manual.gain": "Gain: {{ gains }}.", "fr": {"manual.apart.general": "Garder {{ distance }}."}}
    (folder / "a.yaml").write_text(
        re.sub(r"rules:.*\n", "", SIMPLE) + f"\nrules: [ised]\nlab: {json.dumps({'wording': own})}\n"
    )
    page = Page(evaluate(load_case("a.yaml")), folder)
    assert page.manual("fr").startswith("Garder 20 cm. Le gain")
    assert "Gain: " in page.manual()


@pytest.mark.parametrize(
    ("wording", "problem", "cure"),
    [
        ({"conclusion.no_sr": "x"}, "is not an entry", "Did you mean conclusion.no_sar?"),
        ({"holds.apart": "{{ distanse }}"}, "is not a placeholder of holds.apart", "{{ distance }}"),
        ({"holds.apart": "{{ distance | upper }}"}, "is not a placeholder", "{{ distance }}"),
        ({"holds.apart": "{{ distance"}, "is not a placeholder", "{{ distance }}"),
        ({"conclusion.no_sar": "{% if x %}"}, "is not a placeholder", "takes none"),
        ({"holds.apart": "x", "holds": {"apart": "y"}}, "twice", "Keep one"),
        ({"holds.apart": "Keep {distance}."}, "is not a placeholder", "{{ distance }}"),
        ({"fr": {"headings.summary": "x"}}, "not part of the manual", "without fr"),
        ({"holds.apart": ["x"]}, "takes a single value", "Give one"),
        ("missing.yaml", "missing.yaml", ""),
    ],
)
def test_a_slip_in_the_wording_is_a_located_error(folder, wording, problem, cure):
    error = refused(folder, {"wording": wording})
    assert problem in error.problem
    assert cure in error.cure
    assert error.place.line == SIMPLE.count("\n") + 2


@pytest.mark.parametrize("key", STANDING_TEXTS)
def test_a_standing_text_is_printed_as_typed(folder, key):
    own = {"customer_data": "-", key: "See {{ this }}."}
    (folder / "a.yaml").write_text(
        f"{SIMPLE}\nreport: {{customer_supplied: gain}}\nlab: {json.dumps({'wording': own})}\n"
    )
    assert "See {{ this }}." in Page(evaluate(load_case("a.yaml")), folder).text()


def test_copied_wording_changes_nothing_until_it_is_edited(folder, cli):
    built = report(folder, {"name": "Lab"}).read_text("utf-8")
    assert cli("templates", "own").code == 0
    assert report(folder, {"name": "Lab"}, "own").read_text("utf-8") == built
    copied = [path.read_text("utf-8") for path in (folder / "own" / "wording" / "en").iterdir()]
    assert "Limits for general population" in "".join(copied)

    path = folder / "own" / "wording" / "en" / "conclusion.yaml"
    path.write_text(path.read_text("utf-8").replace("No SAR evaluation is required.", "Keine SAR."), "utf-8")
    assert "Keine SAR." in report(folder, {"name": "Lab"}, "own").read_text("utf-8")
    assert "Profil." in report(folder, {"wording": {"conclusion.no_sar": "Profil."}}, "own").read_text("utf-8")


def test_a_slip_beside_the_templates_names_its_file_and_line(folder):
    (folder / "own" / "wording").mkdir(parents=True)
    (folder / "own" / "wording" / "mine.yaml").write_text("holds:\n  apart: At {{ range }}.\n")
    error = refused(folder, {"name": "Lab"}, "own")
    assert (Path(error.place.file).name, error.place.line) == ("mine.yaml", 2)


def test_edited_wording_is_built_again(folder, cli):
    (folder / "own" / "wording").mkdir(parents=True)
    for text in ("Eins.", "Zwei."):
        (folder / "own" / "wording" / "mine.yaml").write_text(f"conclusion.no_sar: {text}\n")
        assert cli("build", "a.yaml", "--templates", "own", "--format", "html", "-o", "out").code == 0
        assert text in (folder / "out" / "a.html").read_text("utf-8")


def test_french_entries_take_the_placeholders_of_the_english():
    for key, text in built_in("fr").entries.items():
        assert set(PLACEHOLDER.findall(text)) == set(PLACEHOLDER.findall(built_in().entries[key])), key


def test_a_translated_report_keeps_the_manual_that_its_market_asks_for(folder):
    report(folder, {"wording": {"language": "de", "manual.apart.general": "Abstand {{ distance }}."}})
    page = Page(evaluate(load_case("a.yaml")), folder)
    assert page.manual("de").startswith("Abstand 20 cm.")
    assert page.manual("en").startswith("To meet")


@pytest.mark.parametrize(
    ("call", "said"), [('"holds.apart"', "needs a value for distance"), ('"nope"', "no entry nope")]
)
def test_a_template_that_misuses_an_entry_is_told(folder, call, said):
    (folder / "own").mkdir()
    (folder / "own" / "conclusion.html").write_text("{{ say(" + call + ") }}")
    assert said in refused(folder, {"name": "Lab"}, "own").problem
