"""`serve`: runs the workbench."""

import webbrowser
from argparse import Namespace
from contextlib import suppress
from pathlib import Path

from rf_exposure.batch import status
from rf_exposure.case.lab import load_lab
from rf_exposure.cli.messages import say
from rf_exposure.findings import MachineError, Place, refusal
from rf_exposure.report.writers.template_files import load_templates
from rf_exposure.speed import collector
from rf_exposure.web.work import Setup


def _folder_of_jobs(folder: Path | None) -> Path | None:
    """Makes the folder of jobs if it is missing, and gives its resolved path."""
    if folder is None:
        return None
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except (FileExistsError, NotADirectoryError):
        cure = "Name the folder that is to hold the jobs."
        raise refusal("wrong-shape", "This is not a folder.", Place(str(folder)), cure) from None
    return folder.resolve()


def serve(options: Namespace) -> int:
    """Runs the workbench until Ctrl-C.

    The profile and the templates are loaded first, so that a slip in them is told now, and not to the first user.
    """
    try:
        from rf_exposure.web.server import serving, token_for
    except ModuleNotFoundError:
        raise MachineError('The workbench needs the web extra. In a clone, run: pip install ".[web]"') from None

    if options.lab:
        load_lab(options.lab)
    load_templates(options.templates)
    collector.on_again()
    setup = Setup(options.lab, options.templates, _folder_of_jobs(options.folder))
    with serving(options.host, options.port, setup, options.time_limit, token_for(options.host)) as running:
        print(f"The workbench is at {running.address}", flush=True)
        if running.token is not None:
            say(
                "That address holds the token: give it to your lab only. It is new at each start. Nothing is encrypted."
            )
        say("Ctrl-C stops it.")
        if not options.no_browser:
            webbrowser.open(running.address)
        with suppress(KeyboardInterrupt):
            running.server.run()
    return status.OK
