"""A case as a download: by itself, or in a zip file with the files that it names. This runs in a worker."""

import io
import re
import zipfile
from pathlib import Path, PurePath

from rf_exposure.case.document.problems import MAX_DOCUMENT_BYTES
from rf_exposure.findings import InputError, Place
from rf_exposure.web.issuing.signatories import signature_images
from rf_exposure.web.jobs.attachments import SIGNATURE, SIGNING_KEY, Move, carried, unused_path
from rf_exposure.web.jobs.names import is_own_file, safe_name
from rf_exposure.web.jobs.texts import text_at, values_of
from rf_exposure.web.work import Download, Setup, Work, bare_name, files_of


def zipped(files: dict[str, bytes]) -> bytes:
    """Packs files, by their paths, into a zip file."""
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w") as archive:
        for path, own in files.items():
            archive.writestr(path, own)
    return content.getvalue()


def _home(path: str) -> str:
    """Keeps a file where the case names it, unless that is outside the case's folder."""
    if re.match(r"/|\.\./|\w:", path):
        return bare_name(path)
    return path


def bundle(work: Work, setup: Setup) -> Download:
    """Gives the case with its files. The lab's signature images, and every signing key, stay behind."""
    files, of_the_lab = files_of(work, setup), signature_images(setup)
    packed: dict[str, bytes] = {}

    def fetch(path: str) -> bytes | None:
        try:
            content = files.read(Path(path), Place(), MAX_DOCUMENT_BYTES)
        except InputError:
            return None
        if work.job and content in of_the_lab:
            return None
        return content

    def put(wanted: str, content: bytes) -> str:
        path = unused_path(wanted, content, packed.get)
        packed[path] = content
        return path

    def withheld(key: str | int, path: str) -> bool:
        if key == SIGNATURE and work.job:
            return not is_own_file(work.job, path) or fetch(path) is None
        return key == SIGNING_KEY

    text = carried(work.text, Move(fetch, _home, put, withheld))
    if not work.job:  # what came with the case is the user's own, whether or not the case names it yet
        for name, content in work.files.items():
            if bare_name(name).casefold() not in files.asked_as:
                put(bare_name(name), content)
    stem = safe_name(text_at(values_of(text), "report", "number"), PurePath(bare_name(work.name)).stem)
    if not packed:
        return Download(f"{stem}.yaml", text.encode())
    put(f"{stem}.yaml", text.encode())
    return Download(f"{stem}.zip", zipped(packed))
