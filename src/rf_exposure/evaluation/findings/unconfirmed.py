"""Warns of verdicts that rest on unconfirmed figures, and gives the command with which a lab confirms them."""

import re
from collections.abc import Iterator
from dataclasses import replace
from pathlib import PurePath

from rf_exposure.evaluation.findings.concerns import Concern, concern, under
from rf_exposure.evaluation.results import Assessment
from rf_exposure.findings import Place
from rf_exposure.model import Case
from rf_exposure.rules import registry
from rf_exposure.rules.confirmations import Standing, standing_of
from rf_exposure.wording.phrases import Phrase, phrase

_NEW_PROFILE = "lab.yaml"


def _for_the_shell(path: str) -> str:
    """Puts a path in quotes if it holds a space or another unusual character."""
    if re.fullmatch(r"[\w./\\:-]+", path):
        return path
    return f'"{path}"'


def _cure(case: Case, case_file: str, lab_file: str) -> str:
    command = f"rf-exposure confirm {_for_the_shell(case_file)} --lab {_for_the_shell(lab_file)}"
    cure = f"Check it against the official text, with: {command}"
    if case.lab_file:
        return cure
    return f"{how_to_use_profile(case, _NEW_PROFILE)} {cure}"


def how_to_use_profile(case: Case, profile: str) -> str:
    """Tells the user how to name a profile in the case, since a record counts only in cases that name its profile."""
    if case.inputs.lab and not case.lab_file:
        return f"Move the keys under lab into {profile}, and write lab: {profile} in their place."
    return f"Name the profile in the case, as lab: {profile}."


def _to_confirm(code: str, said: Phrase, place: Place, case: Case) -> Concern:
    lab_file = case.lab_file or str(PurePath(case.file).with_name(_NEW_PROFILE))
    cure = _cure(case, PurePath(case.file).name, PurePath(lab_file).name)
    finding = concern(code, "warning", said, place, cure).finding
    return Concern(replace(finding, cure_with_paths=_cure(case, case.file, lab_file)))


def unconfirmed_findings(case: Case, assessment: Assessment) -> Iterator[Concern]:
    """Warns of each unconfirmed table that an assessment rests on, and of any record for it that has lapsed."""
    for name in assessment.unconfirmed_tables:
        table = registry.all_tables()[name]
        if table.premise:
            said = phrase("findings.unconfirmed_premise", under=under(assessment), table=name, premise=table.premise)
        else:
            said = phrase("findings.unconfirmed_table", under=under(assessment), table=name, title=table.title)
        yield _to_confirm("unconfirmed-table", said, case.place_of("rules"), case)
        for record in case.lab.confirmations:
            if record.table == name and standing_of(record) == Standing.LAPSED:
                said = phrase("findings.confirmation_lapsed", table=name, day=str(record.date))
                yield _to_confirm("confirmation-lapsed", said, record.place, case)
