"""Reading, making and saving jobs. Nothing is ever written over without being kept as a version."""

from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path, PurePosixPath

from rf_exposure.case.document.editing import edited
from rf_exposure.case.document.files import encoded_like, too_large
from rf_exposure.case.document.problems import MAX_DOCUMENT_BYTES, MAX_FILE_BYTES
from rf_exposure.findings import InputError, Place, refusal
from rf_exposure.web.jobs import versions
from rf_exposure.web.jobs.attachments import PROFILE_KEY, Move, carried, namings_in_case, unused_path
from rf_exposure.web.jobs.folder import FIRST_PROFILE, KEY_SUFFIXES, PROFILE, WRITING, FolderFiles, inside, write
from rf_exposure.web.jobs.history import changes_in_words
from rf_exposure.web.jobs.merging import merged
from rf_exposure.web.jobs.names import checked_job, files_folder, is_own_file, safe_name, unused_job
from rf_exposure.web.jobs.texts import text_of, values_of
from rf_exposure.web.work import bare_name

REVISION_OF = "x_revision_of"


@dataclass(frozen=True)
class Saved:
    """What the job holds after a save. With a `conflict`, that is somebody else's work, and nothing was written."""

    text: str
    conflict: bool = False
    their_change: str = ""


def _encoded(text: str) -> bytes:
    content = text.encode()
    if len(content) > MAX_FILE_BYTES:
        raise too_large("The case", MAX_FILE_BYTES, Place())
    return content


def _refuse_files_of_one_name(text: str) -> None:
    """Refuses a case that names two files of one name, since a browser does not tell a file's folder."""
    paths: dict[str, str] = {}
    for naming in namings_in_case(values_of(text) or {}):
        name = bare_name(naming.path)
        if paths.setdefault(name.casefold(), naming.path) != naming.path:
            problem = f"Two files in different folders are called {name}."
            raise refusal("ambiguous", problem, Place(), "Rename one of them.")


class Jobs:
    """The jobs of one folder, each known by the name of its case. `lab` is the profile that the server was given."""

    def __init__(self, folder: Path, lab: Path | None = None) -> None:
        self.folder = folder
        self.lab = lab

    def file(self, path: str) -> bytes | None:
        """Reads a file of the folder, or gives None if there is none that a case may name."""
        try:
            return FolderFiles(self.folder).read(Path(path), Place(), MAX_DOCUMENT_BYTES)
        except InputError:
            return None

    def content(self, job: str) -> bytes:
        """Reads a job's case. Raises InputError if there is no such job."""
        if not inside(self.folder, checked_job(self.folder, job)).exists():
            raise refusal("unknown-name", f"The folder has no job called {job}.", Place())
        return FolderFiles(self.folder).read(Path(job), Place(job))

    def text(self, job: str) -> str:
        """Gives a job's case as text."""
        return text_of(self.content(job))

    def _put(self, wanted: str, content: bytes) -> str:
        """Stores a file beside those that are there, since earlier versions of the case name them."""
        path = unused_path(wanted, content, self.file)
        if self.file(path) is None:
            write(self.folder, path, content)
        return path

    def _home(self, job: str, path: str) -> str:
        name = PurePosixPath(bare_name(path))
        suffix = safe_name(name.suffix, "")
        return f"{files_folder(job)}/{safe_name(name.stem, 'file')}.{suffix}".removesuffix(".")

    def _with_sent_files(self, job: str, text: str, files: Mapping[str, bytes], is_new: bool) -> str:
        """Stores files with a job, and gives its case as it must then read.

        A new job can name no file but those that came with it and the lab's profile, so that it cannot take another
        job's table for its own.
        """
        if any(name.lower().endswith(KEY_SUFFIXES) for name in files):
            raise refusal(
                "unreadable-file", "A signing key is not kept with a job.", Place(), "Add it on the Lab page."
            )
        sent = {self._home(job, name).casefold(): content for name, content in files.items()}
        named: set[str] = set()

        def fetch(path: str) -> bytes | None:
            named.add(self._home(job, path).casefold())
            content = sent.get(self._home(job, path).casefold())
            if content is None and not is_new:
                return self.file(path)
            return content

        def home(path: str) -> str | None:
            was_sent = self._home(job, path).casefold() in sent
            if was_sent or is_own_file(job, path) or (is_new and path != PROFILE):
                return self._home(job, path)
            return None

        if len(sent) < len(files):
            raise refusal("ambiguous", "Two of the files have nearly the same name.", Place(), "Rename one of them.")
        if files:
            _refuse_files_of_one_name(text)
        text = carried(text, Move(fetch, home, self._put))
        for name, content in files.items():
            if self._home(job, name).casefold() not in named:
                self._put(self._home(job, name), content)
        return text

    def _with_the_profile(self, text: str) -> str:
        """Names the lab's profile in a case that names none, so that `build` makes the report that the page shows."""
        case = values_of(text)
        if case is None or case.get(PROFILE_KEY, PROFILE) != PROFILE:
            return text
        if self.lab is None:
            profile = PROFILE
            if not inside(self.folder, PROFILE).exists():
                write(self.folder, PROFILE, f"# The lab's profile, which its jobs name.\n{FIRST_PROFILE}".encode())
        elif self.lab.resolve().is_relative_to(self.folder):
            profile = self.lab.resolve().relative_to(self.folder).as_posix()
        else:
            return text
        return edited(text, {**case, PROFILE_KEY: profile})[0]

    def _start(self, job: str, text: str) -> None:
        content = _encoded(text)
        write(self.folder, job, content)
        versions.keep(self.folder, job, content, versions.SAVED)

    def create(self, name: str, text: str, files: Mapping[str, bytes]) -> str:
        """Makes a job of a case and the files that came with it, and gives its name."""
        with WRITING:
            job = unused_job(self.folder, bare_name(name))
            self._start(job, self._with_the_profile(self._with_sent_files(job, text, files, is_new=True)))
        return job

    def copy(self, original: str, text: str, as_revision: bool) -> str:
        """Makes a job of a case that names the files of another, and copies those. The lab's profile stays shared.

        A revision has no report number or date yet, and remembers what it is a revision of.
        """
        case = values_of(text) or {}
        shared = {naming.path for naming in namings_in_case(case) if naming.key == PROFILE_KEY}
        shared = {path for path in shared if not is_own_file(original, path)}
        if as_revision and case:
            case[REVISION_OF] = original
            if isinstance(case.get("report"), dict):
                report = {key: value for key, value in case["report"].items() if key not in ("number", "date")}
                case["report"] = report
                if not report:
                    del case["report"]
            text = edited(text, case)[0]
        with WRITING:
            job = unused_job(self.folder, checked_job(self.folder, original))

            def home(path: str) -> str | None:
                if path in shared:
                    return None
                return self._home(job, path)

            self._start(job, carried(text, Move(self.file, home, self._put)))
        return job

    def save(self, job: str, base: str, text: str, step: str, files: Mapping[str, bytes]) -> Saved:
        """Saves `text`, which is an edit of `base`. What others have changed since `base` is kept."""
        sent = _encoded(text)
        with WRITING:
            if inside(self.folder, checked_job(self.folder, job)).exists():
                content = self.content(job)
                versions.keep_if_new(self.folder, job, content)
            else:
                content = base.encode()  # it was deleted while it was open, and comes back with this edit
            theirs, base, text = text_of(content), text_of(base.encode()), text_of(sent)
            if theirs not in (base, text):
                together = merged(base, text, theirs)
                if together is None:
                    versions.keep(self.folder, job, sent, versions.ASIDE, step)
                    return Saved(theirs, True, changes_in_words(values_of(base), values_of(theirs)))
                text, step = together, ""
            if files:
                text, step = self._with_sent_files(job, text, files, is_new=False), ""
            if text != theirs:
                content = encoded_like(text, content)
                write(self.folder, job, content)
                versions.keep(self.folder, job, content, versions.SAVED, step)
        return Saved(text)
