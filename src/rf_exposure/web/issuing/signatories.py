"""Who signs a report with a key, and a report without its signature images."""

from dataclasses import dataclass
from pathlib import Path

from rf_exposure.case.document.files import Files, beside
from rf_exposure.case.document.nodes import as_typed
from rf_exposure.case.document.problems import Problems
from rf_exposure.case.loader import lab_node
from rf_exposure.findings import InputError, Place, refusal
from rf_exposure.model import Case, Signatory
from rf_exposure.web.jobs.attachments import SIGNATURE, SIGNING_KEY
from rf_exposure.web.jobs.folder import PROFILE, FolderFiles, inside
from rf_exposure.web.jobs.texts import mappings_in, text_of, values_of
from rf_exposure.web.work import Setup, Work, files_of, nodes_of


@dataclass(frozen=True)
class Listed:
    """A signatory as a profile lists them. `key` is the path of their key, which `files` may read."""

    label: str
    name: str
    image: bytes | None
    key: Path | None
    files: Files

    def read_key(self) -> bytes:
        """Raises InputError if the key's file cannot be read."""
        if self.key is None:
            raise refusal("missing", f"{self.label} has no signing key.", Place())
        if isinstance(self.files, FolderFiles):
            return Files().read(inside(self.files.folder, self.key), Place())
        return self.files.read(self.key, Place())


def label_of(role: str, name: str, title: str) -> str:
    """Names a signatory for the page, such as `Laboratory manager (Approved by)`."""
    who = name or title
    if who and role:
        return f"{who} ({role})"
    return who or role or "The signatory"


def _listed_in(profile: object, file: str, files: Files) -> list[Listed]:
    found = []
    for own in mappings_in(profile):
        for signatory in mappings_in(own.get("signatories")):
            texts = {key: value for key, value in signatory.items() if isinstance(value, str) and value}
            label = label_of(texts.get("role", ""), texts.get("name", ""), texts.get("title", ""))
            image, key = None, None
            if SIGNATURE in texts:
                try:
                    image = files.read(beside(file, texts[SIGNATURE]), Place())
                except InputError:
                    image = None  # the report then has an error, and bears none
            if SIGNING_KEY in texts:
                key = beside(file, texts[SIGNING_KEY])
            found.append(Listed(label, texts.get("name", ""), image, key, files))
    return found


def _of_the_lab(setup: Setup) -> list[Listed]:
    """Lists the signatories of the server's own profiles, whichever profile a case names."""
    profiles: list[tuple[Path, Files]] = []
    if setup.lab is not None:
        profiles.append((setup.lab, Files()))
    if setup.folder is not None and (setup.folder / PROFILE).exists():
        profiles.append((Path(PROFILE), FolderFiles(setup.folder)))
    found = []
    for path, files in profiles:
        found += _listed_in(values_of(text_of(files.read(path, Place(path.name)))), str(path), files)
    return found


def signature_images(setup: Setup) -> set[bytes]:
    """Gives the signature images of the lab's own signatories."""
    return {one.image for one in _of_the_lab(setup) if one.image is not None}


def _is_printed(listed: Listed, printed: tuple[Signatory, ...]) -> bool:
    for signatory in printed:
        if listed.name and signatory.name.casefold().split() == listed.name.casefold().split():
            return True
        if signatory.signature is not None and signatory.signature.content == listed.image:
            return True
    return False


def key_holders(work: Work, case: Case, setup: Setup) -> list[Listed]:
    """Lists those who have a key and stand on the report: by its profile, by their name or by their signature."""
    files = files_of(work, setup) if setup.lab is None else Files()
    node = lab_node(nodes_of(work), setup.lab, files, Problems())
    in_force = [] if node is None else _listed_in(as_typed(node), node.place.file, files)
    printed = case.report.signatories or case.lab.signatories
    holders = [] if case.report.signatories else list(in_force)
    holders += [one for one in (*in_force, *_of_the_lab(setup)) if _is_printed(one, printed)]
    by_key: dict[tuple[str, str], Listed] = {}
    for one in holders:
        if one.key is not None:
            by_key.setdefault((one.label, one.key.name), one)
    return list(by_key.values())


def refuse_signatures_as_pictures(case: Case, setup: Setup) -> None:
    """Raises InputError if a signature of the lab is named as a figure or a logo, where it would always be printed."""
    pictures = [figure.image for figure in case.report.figures]
    if case.lab.logo is not None:
        pictures.append(case.lab.logo)
    if pictures and signature_images(setup).intersection(picture.content for picture in pictures):
        problem = "A signatory's signature is named as a figure or as the logo."
        raise refusal("contradiction", problem, Place(), "Name another picture.")
