"""Verdicts that rest on unconfirmed figures, and the command with which a lab confirms them."""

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


def _cure(case_file: str, lab_file: str) -> str:
    case_word, lab_word = (
        path if re.fullmatch(r"[\w./\\:-]+", path) else f'"{path}"' for path in (case_file, lab_file)
    )
    return f"Check it against the official text, with: rf-exposure confirm {case_word} --lab {lab_word}"


def _to_confirm(code: str, said: Phrase, place: Place, case: Case) -> Concern:
    lab_file = case.lab_file or str(PurePath(case.file).with_name(_NEW_PROFILE))
    finding = concern(code, "warning", said, place, _cure(PurePath(case.file).name, PurePath(lab_file).name)).finding
    return Concern(replace(finding, cure_with_paths=_cure(case.file, lab_file)))


def unconfirmed_findings(case: Case, assessment: Assessment) -> Iterator[Concern]:
    for name in assessment.unconfirmed_tables:
        table = registry.all_tables()[name]
        said = phrase("findings.unconfirmed_table", under=under(assessment), table=name, title=table.title)
        yield _to_confirm("unconfirmed-table", said, case.place_of("rules"), case)
        for record in case.lab.confirmations:
            if record.table == name and standing_of(record) == Standing.LAPSED:
                said = phrase("findings.confirmation_lapsed", table=name, day=str(record.date))
                yield _to_confirm("confirmation-lapsed", said, record.place, case)
