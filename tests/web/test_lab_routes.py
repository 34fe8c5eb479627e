"""The addresses of the lab's page: what they write, what they refuse, and what they never give out."""

import base64
import codecs
import datetime
import io
import json
import stat

import docx
import pytest
from lab_support import PROFILE, picture_file
from signing_support import key_file
from support import pdf_text

from rf_exposure.case.lab import load_lab
from rf_exposure.rules import registry
from rf_exposure.web.app import make_app
from rf_exposure.web.lab.profile import stamp
from rf_exposure.web.work import Setup

APPROVER = {"role": "Approved by", "title": "Laboratory manager"}
AT_APPROVER = {"index": 0, "stamp": stamp(APPROVER)}


class InThisProcess:
    """Stands in for the workers. `meanwhile` happens once, after a task and before its answer."""

    meanwhile = None

    def run(self, task, *arguments):
        outcome = task(*arguments)
        if self.meanwhile:
            self.meanwhile, happening = None, self.meanwhile
            happening()
        return outcome


class Served:
    def __init__(self, folder, lab=None, token=None):
        self.folder, self.pool = folder, InThisProcess()
        self.client = make_app(Setup(lab, None, folder), self.pool, self.pool, token).test_client()

    def post(self, address, options=None, **sent):
        body = json.dumps(sent, default=lambda content: base64.b64encode(content).decode())
        return self.client.post(address, data=body, content_type="application/json", **(options or {}))

    def letterhead(self, seen=None, **values):
        return self.post("/lab/letterhead", values=values, seen=dict.fromkeys(values, stamp(seen)))

    def logo(self, name, content, seen=None):
        return self.post("/lab/file", use="logo", name=name, content=content, seen=stamp(seen))

    def files(self):
        return {path.relative_to(self.folder).as_posix() for path in self.folder.rglob("*") if path.is_file()}


@pytest.fixture
def profile(tmp_path):
    (tmp_path / "jobs").mkdir()
    (tmp_path / "jobs" / "lab.yaml").write_text(PROFILE)
    return tmp_path / "jobs" / "lab.yaml"


@pytest.fixture
def served(profile):
    return Served(profile.parent)


def test_an_edit_keeps_comments_encoding_and_unknown_keys_and_the_former_content(served, profile):
    before = codecs.BOM_UTF8 + PROFILE.replace("\n", "\r\n").encode()
    profile.write_bytes(before)
    assert served.letterhead("Street\nTown", address="1 Example Way\nZürich").json["saved"]
    expected = before.replace(b"|-\r\n  Street\r\n  Town", '"1 Example Way\\nZürich"'.encode())
    assert profile.read_bytes() == expected
    assert [path.read_bytes() for path in (served.folder / ".versions/lab").iterdir()] == [before]


@pytest.mark.parametrize("values", [{"uncertainty": "a lot"}, {"accent": "blue"}, {"accreditation": "\U0010fffd"}])
def test_a_slip_that_would_stop_the_jobs_is_not_written(values, served, profile):
    assert served.letterhead(**values).status_code == 422
    assert profile.read_text() == PROFILE and served.files() == {"lab.yaml"}


def test_an_editor_s_change_while_a_save_is_under_way_is_kept(served, profile):
    served.pool.meanwhile = lambda: profile.write_text(PROFILE + "split: market\n")
    assert served.letterhead(uncertainty="1.5 dB").json["saved"]
    assert load_lab(profile).split and load_lab(profile).uncertainty_db == 1.5


def test_a_missing_profile_is_made(served, profile):
    profile.unlink()
    assert served.letterhead(name="Example Labs").json["saved"] and load_lab(profile).name == "Example Labs"


@pytest.mark.parametrize(
    "text",
    [
        "name: [",
        "- a list",
        "name: A\nname: B",
        "\x00\x01\xff",
        "signatories: [a, [b]]",
        "layouts: [3, {headings: {a: b}, columns: x, answers: y}]\nconfirmed_tables: [{table: x}, [y]]\njudgements: z",
        "name: {a: b}\naccent: []\npaper: B5\nlogo: [a]",
    ],
)
def test_a_broken_profile_is_said_to_be_so(text, served, profile):
    profile.write_text(text)
    html = served.post("/lab/settings").json["html"]
    assert "banner fail" in html and "lab.yaml" in html
    assert served.post("/lab/picture").status_code == 422


def test_a_logo_that_is_gone_can_be_removed(served, profile):
    profile.write_text(PROFILE + "logo: gone.png\n")
    assert "gone.png is missing" in served.post("/lab/settings").json["html"]
    assert served.post("/lab/file", use="logo", seen=stamp("gone.png")).json["saved"]
    assert profile.read_text() == PROFILE


def test_with_no_folder_or_a_profile_outside_it_nothing_is_changed(profile, tmp_path):
    (tmp_path / "other").mkdir()
    (tmp_path / "linked").mkdir()
    (tmp_path / "linked" / "lab.yaml").symlink_to(profile)
    for served, why in (
        (Served(None, profile), "without a folder"),
        (Served(tmp_path / "other", profile), "outside the folder"),
        (Served(tmp_path / "linked"), "outside the folder"),
    ):
        assert why in served.client.get("/lab").text
        assert why in served.post("/lab/settings").json["error"] and why in served.letterhead(accent="#000").text
    assert profile.read_text() == PROFILE


@pytest.mark.parametrize("link", ["lab.files", ".versions"])
def test_nothing_is_written_through_a_link_that_leads_out(link, served, profile, tmp_path):
    (tmp_path / "outside").mkdir()
    (served.folder / link).symlink_to(tmp_path / "outside")
    assert served.logo("logo.png", picture_file("red")).status_code == 422
    assert list((tmp_path / "outside").iterdir()) == [] and profile.read_text() == PROFILE


def test_a_picture_outside_the_folder_is_not_read(served, profile, tmp_path):
    (tmp_path / "private.png").write_bytes(picture_file("red"))
    profile.write_text(PROFILE + "logo: ../private.png\n")
    assert "outside the folder" in served.post("/lab/picture").json["error"]


def test_uploads_are_checked_stay_in_their_folder_and_overwrite_nothing(profile):
    own = profile.parent / "profiles" / "own.yaml"
    own.parent.mkdir()
    own.write_text(PROFILE)
    served = Served(profile.parent, own)
    assert "not a whole PNG" in served.logo("logo.png", picture_file("red")[:-20]).json["error"]
    assert served.logo("../../logo.png", picture_file("red")).json["saved"]
    assert not served.logo("logo.png", picture_file("blue")).json["saved"]  # by somebody who has not seen the first
    assert served.logo("logo.png", picture_file("blue"), seen="../lab.files/logo.png").json["saved"]
    assert (served.folder / "lab.files/logo.png").read_bytes() == picture_file("red")
    assert load_lab(own).logo.content == picture_file("blue") and profile.read_text() == PROFILE


def test_a_word_template_is_tried_before_it_is_kept(served, profile):
    template = io.BytesIO()
    docx.Document().save(template)
    sent = {"use": "reference_docx", "name": "House style.docx", "seen": stamp(None)}
    damaged = template.getvalue().replace(b"word/document.xml", b"word/documenx.xml")
    assert "House style.docx is damaged" in served.post("/lab/file", content=damaged, **sent).json["error"]
    assert served.post("/lab/file", content=template.getvalue(), **sent).json["saved"]
    assert load_lab(profile).reference_docx == template.getvalue()


def test_a_key_and_a_signature_go_in_and_never_come_out(served, profile):
    key, signature = key_file("Laboratory manager"), picture_file("blue")
    unsigned = served.post("/lab/picture").json
    assert served.post("/lab/file", use="signing_key", name="k.pfx", content=key, entry=AT_APPROVER).json["saved"]
    assert stat.S_IMODE((served.folder / "lab.files/k.p12").stat().st_mode) == 0o600
    entry = {"index": 0, "stamp": stamp({**APPROVER, "signing_key": "lab.files/k.p12"})}
    assert served.post("/lab/file", use="signature", name="s.png", content=signature, entry=entry).json["saved"]
    html = served.post("/lab/settings").json["html"]
    assert "Has a signature" in html and "Has a signing key" in html and "data:" not in html
    assert served.post("/lab/picture").json == unsigned
    for address in ("/lab.files/k.p12", "/lab/lab.files/s.png", "/static/../lab.files/k.p12"):
        assert served.client.get(address).status_code == 404
    case = "device: {name: A}\ntransmitters_from: lab.files/k.p12\n"
    assert "is a signing key" in served.post("/read/named", text=case, job="a").json["html"]


def test_a_key_is_refused_over_the_network_and_so_is_a_file_that_is_no_key(profile):
    served = Served(profile.parent, token="token")
    sent = {"use": "signing_key", "name": "k.p12", "entry": AT_APPROVER}
    here = {"headers": {"Authorization": "Bearer token"}}
    afar = {**here, "environ_base": {"REMOTE_ADDR": "192.0.2.7"}}
    assert served.post("/lab/may-send-key", afar).status_code == 403
    assert served.post("/lab/file", afar, content=key_file("Manager"), **sent).status_code == 403
    assert served.post("/lab/file", here, content=b"no key", **sent).status_code == 422
    assert served.files() == {"lab.yaml"}
    assert "no passphrase" in served.post("/lab/file", here, content=key_file("Manager", ""), **sent).json["said"]


@pytest.mark.parametrize(
    "slip", [{"agrees": False}, {"premise_holds": False}, {"by": " "}, {"edition": ""}, {"date": "2999-01-01"}]
)
def test_a_check_is_recorded_only_whole(slip, served, profile):
    said = {"by": "RF engineer", "date": str(datetime.date.today()), "edition": "2016"}
    said |= {"agrees": True, "premise_holds": True, **slip}
    digest = registry.all_tables()["uk-sar"].digest
    assert served.post("/lab/confirm", table="uk-sar", digest=digest, values=said).status_code == 422
    assert not served.post("/lab/confirm", table="uk-sar", digest="other", values=said).json["saved"]
    assert profile.read_text() == PROFILE


def test_records_show_their_standing_and_the_checklist_has_the_rest(served, profile):
    lapsed = "{table: uk-sar, by: RF engineer, date: 2020-01-02, edition: Old, digest: abc}"
    profile.write_text(PROFILE + f"confirmed_tables: [fcc-extremity, {lapsed}]\n")
    html = served.post("/lab/settings").json["html"]
    assert "Lapsed" in html and "Holds for every edition" in html
    text = pdf_text(served.post("/lab/checklist").data)
    assert "uk-sar" in text and "Extremity factor" not in text
