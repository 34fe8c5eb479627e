"""`confirm`: a lab's own check of the unconfirmed tables."""

import io
import json
import shlex
from pathlib import Path

import pytest
import yaml
from support import case_text, pdf_text, radio

WORN = radio("915 MHz", "1 mW", distance="5 mm", body_part="extremity", tune_up="0 dB")
TABLES = ["ised-sar-exemption-6", "ised-sar-factors"]
QUIETLY = ("--yes", "--by", "Prüfleitung 試験", "--date", "2026-12-01")


@pytest.fixture(autouse=True)
def lab(folder):
    Path("a.yaml").write_text(case_text("ised", WORN, lab="lab.yaml"))
    Path("lab.yaml").write_text("# Our profile\nname: Example Lab  # as accredited\n")


def unconfirmed(cli, case="a.yaml"):
    (found,) = json.loads(cli("check", case, "--json").out)
    return sorted(found["assessments"][0]["unconfirmed_tables"])


def test_the_warning_s_own_command_shows_each_table_and_records_the_answers(cli, monkeypatch):
    command = next(line for line in cli("check", "a.yaml").err.splitlines() if "confirm " in line)
    monkeypatch.setattr("sys.stdin", io.StringIO("maybe\ny\nRF engineer\nIssue 6, our copy\nn\n"))
    done = cli(*shlex.split(command.partition("rf-exposure ")[2]))
    assert done.code == 1
    assert "Open RSS-102 Issue 6, section 6.3, Table 11." in done.out and " 245" in done.out
    (record,) = yaml.safe_load(Path("lab.yaml").read_text())["confirmed_tables"]
    assert (record["table"], record["by"], record["edition"]) == (TABLES[0], "RF engineer", "Issue 6, our copy")
    assert unconfirmed(cli) == TABLES[1:]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
@pytest.mark.parametrize("newline", ["\n", "\r\n"])
@pytest.mark.parametrize(
    "profile",
    [
        "# “Ours”\nname: Prüflabor  # as accredited",
        "confirmed_tables:  # checked\n  - fcc-extremity  # by us\n\n# The name\nname: Prüflabor\n",
        "Confirmed-Tables:\n- fcc-extremity\n",
        "confirmed_tables: [fcc-extremity]  # by us\nname: Prüflabor\n",
        "confirmed_tables: [ ]  # none yet\n",
        "confirmed_tables: fcc-extremity  # by us\n",
        "{name: Prüflabor}  # short\n",
    ],
)
def test_the_rest_of_the_profile_stays_as_it_is(profile, newline, encoding, cli):
    before = profile.replace("\n", newline)
    Path("lab.yaml").write_bytes(before.encode(encoding))
    assert cli("confirm", "a.yaml", "--lab", "lab.yaml", *QUIETLY).code == 0
    after = iter(Path("lab.yaml").read_bytes().decode(encoding))
    assert all(letter in after for letter in before)  # in their order, with only insertions between
    assert unconfirmed(cli) == []
    assert "no unconfirmed table" in cli("confirm", "a.yaml", "--lab", "lab.yaml", *QUIETLY).out


def test_a_record_lapses_when_the_figures_change_and_a_plain_id_does_not(cli, corrupt):
    Path("lab.yaml").write_text(f"confirmed_tables: [{TABLES[0]}]\n")
    cli("confirm", "a.yaml", "--lab", "lab.yaml", *QUIETLY)
    corrupt("ised-exemption", lambda text: text.replace("title: SAR exemption for limbs", "title: Reworded for limbs"))
    assert unconfirmed(cli) == []
    corrupt("ised-exemption", lambda text: text.replace("device, 2.5,", "device, 2.4,").replace("209, 245", "209, 244"))
    assert unconfirmed(cli) == TABLES[1:]
    assert "[confirmation-lapsed]" in cli("check", "a.yaml").err
    records = json.loads(cli("validate", "--json", "--lab", "lab.yaml").out)["confirmations"]
    assert [(one["table"], one["standing"]) for one in records] == [(TABLES[1], "lapsed"), (TABLES[0], "listed")]
    cli("confirm", "a.yaml", "--lab", "lab.yaml", *QUIETLY)
    assert "lapsed" not in cli("check", "a.yaml").err


def test_a_check_of_one_edition_says_nothing_of_another(cli):
    Path("old.yaml").write_text(case_text("ised", WORN, lab="lab.yaml", editions={"rss-102": 5}))
    cli("confirm", "old.yaml", "--lab", "lab.yaml", *QUIETLY)
    assert (unconfirmed(cli, "old.yaml"), unconfirmed(cli)) == ([], TABLES)
    assert "lapsed" not in cli("check", "a.yaml").err


def test_a_report_verifies_before_and_after_and_says_what_was_checked(cli):
    for expected in ("not been checked against", "laboratory has checked"):
        assert cli("build", Path("a.yaml").absolute(), "--split").code == 0
        assert expected in pdf_text(Path("output/a.ised.pdf"))
        assert cli("verify", "output/a.ised.pdf").code == 0
        assert str(Path.cwd()) not in Path("output/a.json").read_text()
        cli("confirm", "a.yaml", "--lab", "lab.yaml", *QUIETLY)


def test_a_checklist_records_nothing(cli):
    before = Path("lab.yaml").read_bytes()
    assert cli("confirm", "a.yaml", "--lab", "lab.yaml", "--checklist", "list.pdf").code == 0
    text = pdf_text(Path("list.pdf"))
    assert all(part in text for part in (*TABLES, "Table 11", "Signature"))
    assert Path("lab.yaml").read_bytes() == before


@pytest.mark.parametrize("options", [(), ("--yes",), ("--yes", "--by", "A", "--date", "soon"), ("--table", "none")])
def test_nothing_is_recorded_on_a_guess(options, cli, monkeypatch):
    monkeypatch.setattr("sys.stdin", io.StringIO(""))
    before = Path("lab.yaml").read_bytes()
    assert cli("confirm", "a.yaml", "--lab", "lab.yaml", *options).code == 2
    assert Path("lab.yaml").read_bytes() == before


def test_with_no_case_any_table_can_be_checked_into_a_new_profile(cli):
    assert cli("confirm", "--lab", "new.yaml", "--table", "uk-low-power", *QUIETLY).code == 0
    assert "uk-low-power" in cli("validate", "--lab", "new.yaml").out.partition("Tables that the lab has checked")[2]
    assert len(yaml.safe_load(Path("new.yaml").read_text("utf-8"))["confirmed_tables"]) == 1


def test_a_table_that_may_not_apply_needs_that_confirmed_too(cli, monkeypatch):
    Path("a.yaml").write_text(
        case_text("uk", radio("900 MHz", "1 W", distance="5 mm", measured={"sar": "1 W/kg"}), lab="lab.yaml")
    )
    assert "apply in the United Kingdom" in cli("check", "a.yaml").err
    monkeypatch.setattr("sys.stdin", io.StringIO("y\nn\n"))
    assert cli("confirm", "a.yaml", "--lab", "lab.yaml").code == 1
    assert unconfirmed(cli) == ["uk-sar"]


@pytest.mark.parametrize(("keys", "cure"), [({}, "Name the profile"), ({"lab": {"name": "Inline"}}, "Move the keys")])
def test_a_case_that_does_not_use_the_profile_is_told_every_time(keys, cure, cli):
    Path("a.yaml").write_text(case_text("ised", WORN, **keys))
    assert cure in cli("check", "a.yaml").err
    for _ in range(2):
        assert cure in cli("confirm", "a.yaml", "--lab", "lab.yaml", *QUIETLY).out


def test_a_table_that_is_confirmed_at_second_hand_can_be_checked_but_not_on_a_day_to_come(cli):
    command = ("confirm", "--lab", "lab.yaml", "--table", "au-local-general", *QUIETLY)
    assert "has not come yet" in cli(*command, "--date", "2999-01-01").err
    assert cli(*command).code == 0
    assert "table: au-local-general" in Path("lab.yaml").read_text("utf-8")
