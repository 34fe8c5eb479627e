"""A slip in the rule data stops the tool, and is named."""

import subprocess
import sys

import pytest
from support import SIMPLE

# The file, what it holds, what the slip makes of that, and what the message must name.
SLIPS = {
    "bad basis": ("fcc-mpe", "basis: heating", "basis: warming", "basis"),
    "bad population": ("fcc-mpe", "population: general", "population: public", "population"),
    "bad unit": ("fcc-mpe", "density_unit: mW/cm2", "density_unit: mW/m2", "density_unit"),
    "bad kind": ("fcc-exemption", "kind: exemption", "kind: exempt", "kind"),
    "bad circumstance": ("fcc-mpe", "when: [measured-sar]", "when: [measured]", "when"),
    "misspelt key": ("fcc-mpe", "sar_table:", "sar_tabel:", "sar_tabel"),
    "misspelt key of a table": ("fcc-mpe", "measured_only:", "measured_onyl:", "measured_onyl"),
    "misspelt key of a row": ("fcc-mpe", "s: 0.2, minutes", "ss: 0.2, minutes", "ss"),
    "misspelt key of a market": ("fcc/market", "portable_rule:", "portable_rules:", "portable_rules"),
    "missing key": ("fcc-mpe", "density_unit: mW/cm2\n", "", "density_unit"),
    "missing basis": ("fcc-mpe", "    basis: heating\n", "", "basis"),
    "missing status": ("fcc-mpe", "    confirmed: true\n", "", "confirmed"),
    "missing domain": ("fcc-exemption", "    domain: {distance: any, near_field: any,", "    #", "domain"),
    "missing bound": ("fcc-exemption", "near_field: never, ", "", "near_field"),
    "bad distance": ("fcc-exemption", "up to farthest_cm", "up to furthest_cm", "furthest_cm"),
    "missing population": ("fcc-exemption", "    population: any\n", "", "population"),
    "missing frequencies": ("fcc-exemption", "    mhz: any\n", "", "mhz"),
    "repeated key": ("fcc-mpe", "s: 0.2,", "s: 0.2, s: 2,", "`s`"),
    "misspelt SAR limit": ("fcc-mpe", "general.extremity:", "general.extremeity:", "general.extrem"),
    "misspelt value of a route": ("fcc-exemption", "anchor_mw:", "ancor_mw:", "or_mw"),
    "misspelt table": ("fcc-mpe", "sar_table: fcc-sar", "sar_table: fcc-sars", "fcc-sars"),
    "gap between rows": ("fcc-mpe", "mhz: [300, 1500]", "mhz: [330, 1500]", "mhz"),
    "overlapping rows": ("fcc-mpe", "mhz: [300, 1500]", "mhz: [290, 1500]", "mhz"),
    "bad formula": ("fcc-mpe", "s: f/1500", "s: g/1500", "g/1500"),
    "limit of zero": ("fcc-mpe", "s: 0.2,", "s: 0,", "`s`"),
    "valid basis of another rule": ("fcc-mpe", "basis: heating", "basis: local", "basis"),
    "valid basis of another table": ("fcc-mpe", "basis: heating", "basis: stimulation", "basis"),
}


def slipping(old, new):
    def change(text):
        assert old in text
        return text.replace(old, new, 1)

    return change


@pytest.mark.parametrize("slip", SLIPS)
def test_a_slip_stops_each_command(slip, corrupt, cli, folder):
    file, old, new, named = SLIPS[slip]
    corrupt(file, slipping(old, new))
    for command in (["check", "a.yaml"], ["build", "a.yaml", "-o", "out"], ["validate"]):
        run = cli(*command)
        assert run.code == 3, command
        assert named in run.err
        assert "rule data" in run.err
        assert "Traceback" not in run.out + run.err
    assert not list(folder.glob("out/a.*"))


@pytest.mark.parametrize(
    ("market", "file", "old", "new", "named"),
    [
        ("ised", "ised-exemption", "300: [45, 116,", "300: [116,", "rows"),
        ("ised", "ised-exemption", "confirmed: {5: true, 6: false}", "confirmed: {5: true}", "confirmed"),
        ("eu", "eu-mpe", "density_factor:", "densty_factor:", "ty_factor"),
        ("eu", "eu-mpe", "basis: stimulation", "basis: heating", "basis"),
        ("eu", "eu-exemption", "falls_back_on: eu-mpe", "falls_back_on: eu-mp", "falls_back_on"),
    ],
)
def test_a_slip_in_another_market(market, file, old, new, named, corrupt, cli, folder):
    (folder / "a.yaml").write_text(SIMPLE + f"rules: [{market}]\n")
    corrupt(file, slipping(old, new))
    for run in (cli("check", "a.yaml"), cli("validate")):
        assert run.code == 3
        assert named in run.err


def test_the_copy_without_a_slip_is_accepted(markets, cli, folder):
    assert cli("check", "a.yaml").code == 0


@pytest.mark.parametrize(("file", "key", "value"), [("fcc-mpe", "basis", "heating"), ("caps", "kind", "eirp")])
def test_a_real_run_ends_with_3_and_no_traceback(file, key, value, corrupt, markets, folder):
    (folder / "a.yaml").write_text(SIMPLE.replace("frequency: 2412 MHz", "band: LTE B2"))
    corrupt(file, slipping(f"{key}: {value}", f"{key}: other"))
    start = (
        "import pathlib, runpy, sys; from rf_exposure import folders; folders.MARKETS = pathlib.Path(sys.argv.pop(1));"
        "runpy.run_module('rf_exposure', run_name='__main__')"
    )
    run = subprocess.run([sys.executable, "-c", start, markets, "check", "a.yaml"], capture_output=True, text=True)
    assert (run.returncode, run.stdout) == (3, "")
    assert f"{file}.yaml" in run.stderr
    assert key in run.stderr
    assert "Traceback" not in run.stderr
