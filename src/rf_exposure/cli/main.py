"""The command line. Each command's module is imported only when it runs."""

import argparse
import io
import os
import signal
import sys
from collections.abc import Sequence
from contextlib import ExitStack
from importlib import import_module
from pathlib import Path
from typing import NoReturn

from rf_exposure import folders, process
from rf_exposure.batch import status
from rf_exposure.cli.messages import say, say_errors
from rf_exposure.findings import InputError, MachineError
from rf_exposure.speed import collector
from rf_exposure.version import __version__
from rf_exposure.workers import interrupts
from rf_exposure.workers.faults import OUT_OF_MEMORY, own_fault

_CASES = "a case file, or a folder of them"
_EXHIBITS = "an exhibit (PDF, Word, a workbook or text), a case with claimed figures, or a folder of cases"
_EXIT = "Exit status: 0 every verdict is pass; 1 some verdict is not; 2 bad input or usage; 3 the machine is at fault."


def _positive(text: str) -> int:
    if not text.isdecimal() or int(text) < 1:
        raise argparse.ArgumentTypeError("give a whole number from 1")
    return int(text)


def _port(text: str) -> int:
    if not text.isdecimal() or int(text) > 65535:
        raise argparse.ArgumentTypeError("give a number up to 65535")
    return int(text)


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="rf-exposure", description="RF exposure appendices from YAML cases.", epilog=_EXIT
    )
    parser.add_argument("--version", action="version", version=f"rf-exposure {__version__}")
    commands = parser.add_subparsers(dest="command", required=True, metavar="COMMAND")

    def command(name: str, module: str, about: str, paths: str = "", json: bool = False) -> argparse.ArgumentParser:
        """Adds a command, which is run by the function of its name in `module`. `paths` says what files it takes."""
        own = commands.add_parser(name, help=about, description=about[0].upper() + about[1:] + ".", allow_abbrev=False)
        own.set_defaults(module=module, function=name)
        if paths:
            own.add_argument("paths", nargs="+", type=Path, metavar="PATH", help=paths)
            own.add_argument("--lab", type=Path, metavar="FILE", help="a lab profile, in place of the case's")
        if json:
            own.add_argument("--json", action="store_true", help="print JSON")
        return own

    build = command("build", "build", "write each case's report, and its results as JSON", paths=_CASES)
    build.add_argument("-o", "--output", type=Path, default=Path("output"), metavar="DIR", help="default: output")
    build.add_argument("--format", action="append", metavar="LIST", help="any of pdf,docx,html,csv; default: pdf")
    build.add_argument("--templates", type=Path, metavar="DIR", help="templates or CSS to use in place of the built-in")
    build.add_argument(
        "--append-to", type=Path, metavar="PDF", help="also write NAME.merged.pdf: this PDF, then the report"
    )
    build.add_argument("--split", action="store_true", help="write a document for each market: NAME.fcc.pdf and so on")
    build.add_argument("--draft", action="store_true", help="put a watermark on every page")
    build.add_argument("--worst-only", action="store_true", help="print only each transmitter's worst rows")
    build.add_argument("--no-embed", action="store_true", help="leave the inputs and results out of the PDF")
    build.add_argument("--force", action="store_true", help="rebuild what has not changed")
    build.add_argument("--watch", action="store_true", help="rebuild on every save, until Ctrl-C")
    build.add_argument("-j", "--jobs", type=_positive, metavar="N", help="processes to use; default: one for each core")
    for own in (build, command("check", "check", "evaluate cases and print a summary", paths=_CASES, json=True)):
        own.add_argument("--strict", action="store_true", help="exit 1 on a warning too")
        own.add_argument("--junit", type=Path, metavar="FILE", help="write JUnit XML for CI")
        own.add_argument("--summary", type=Path, metavar="FILE", help="write a Markdown summary")

    new = command("new", "start", "write a commented case to start from")
    new.add_argument("name", type=Path, metavar="NAME")
    kinds = sorted(path.stem for path in folders.STARTERS.glob("*.yaml"))
    new.add_argument(
        "--template", choices=kinds, default="mobile", type=str.lower, help="the kind of device; default: mobile"
    )
    audit = command(
        "audit", "exhibits", "compare an exhibit's claimed figures with the right ones", paths=_EXHIBITS, json=True
    )
    draft = command("import", "exhibits", "draft a case from an exhibit or a power table")
    draft.set_defaults(function="draft_case")
    draft.add_argument("file", type=Path, metavar="FILE", help="PDF, Word, a workbook, CSV or text")
    draft.add_argument("-o", "--output", type=Path, metavar="NAME.yaml", help="default: the file's name, here")
    for own in (audit, draft):
        left_out = own.add_argument_group("for what a document or table leaves out")
        left_out.add_argument("--rules", metavar="LIST", help="markets or rule ids")
        left_out.add_argument("--frequency", metavar="FREQ", help="such as '2412-2472 MHz'")
        left_out.add_argument("--power", metavar="POWER", help="conducted, such as '18 dBm'")
        left_out.add_argument("--gain", metavar="GAIN", help="such as '1.5 dBi'")
        left_out.add_argument("--distance", metavar="LENGTH", help="such as '20 cm'")
        left_out.add_argument("--population", metavar="NAME", help="default: general")
        left_out.add_argument(
            "--column", action="append", default=[], metavar="HEADING=field", help="what a column holds"
        )
    review = command("review", "review", "show how a case's files were read, and answer the questions about them")
    review.add_argument("case", type=Path, metavar="CASE")
    review.add_argument("--answer", action="append", default=[], metavar="ID=ANSWER", help="record it, without asking")
    review.add_argument("--json", action="store_true", help="print the open questions as JSON, without asking")
    review.add_argument("--lab", type=Path, metavar="FILE", help="a lab profile, in place of the case's")
    review.add_argument("--save-layout", action="store_true", help="save the answers about headings in the profile")
    verify = command(
        "verify", "assure", "recompute reports from their embedded inputs, and check any signatures", json=True
    )
    verify.add_argument(
        "paths", nargs="+", type=Path, metavar="PATH", help="a report's PDF, or a folder to search with its subfolders"
    )
    sign = command("sign", "sign", "write REPORT.signed.pdf, with a digital signature")
    sign.epilog = "The passphrase is asked for, or read from the variable RF_EXPOSURE_PASSPHRASE."
    sign.add_argument("report", type=Path, metavar="REPORT.pdf", help="a report, which may be signed already")
    sign.add_argument("--key", type=Path, required=True, metavar="FILE.p12", help="your private key and certificate")
    diff = command("diff", "diff", "show what changed between two cases or reports", json=True)
    diff.epilog = "Exit status: 0 no input differs; 1 some input does; 2 bad input or usage; 3 the machine is at fault."
    diff.add_argument("old", type=Path, metavar="OLD", help="a case file, or a report's PDF")
    diff.add_argument("new", type=Path, metavar="NEW", help="a case file, or a report's PDF")
    diff.add_argument("--pdf", type=Path, metavar="FILE", help="also write a record of the changes, for a filing")
    diff.add_argument("--lab", type=Path, metavar="FILE", help="a lab profile, in place of each case file's")
    confirm = command("confirm", "confirm", "check unconfirmed tables against the official texts, and record that")
    confirm.add_argument("paths", nargs="*", type=Path, metavar="CASE", help="only the tables that these cases rest on")
    confirm.add_argument("--lab", type=Path, required=True, metavar="FILE", help="the profile to record it in")
    confirm.add_argument("--table", action="append", default=[], metavar="ID", help="only this table")
    confirm.add_argument("--by", metavar="NAME", help="who checked")
    confirm.add_argument("--date", metavar="DATE", help="default: today")
    confirm.add_argument("--edition", metavar="TEXT", help="the text that was opened; default: the one cited")
    confirm.add_argument("-y", "--yes", action="store_true", help="record every table as agreeing, with no prompts")
    confirm.add_argument("--checklist", type=Path, metavar="FILE", help="write a checklist to sign, as a PDF")
    validate = command("validate", "assure", "run the reference vectors, and print the validation record", json=True)
    validate.add_argument("--lab", type=Path, metavar="FILE", help="a lab profile, whose checks of tables are listed")
    for own in (audit, validate):
        own.add_argument("--pdf", type=Path, metavar="FILE", help="also write it as a PDF")
    serve = command("serve", "serve", "run the workbench, for a browser")
    serve.add_argument("folder", nargs="?", type=Path, metavar="FOLDER", help="keep the jobs there; made if missing")
    serve.add_argument("--port", type=_port, default=8350, metavar="N", help="default: 8350; 0 takes any that is free")
    serve.add_argument("--host", default="127.0.0.1", metavar="H", help="default: this machine only; 0.0.0.0 for all")
    serve.add_argument("--no-browser", action="store_true", help="do not open the page")
    serve.add_argument("--lab", type=Path, metavar="FILE", help="a lab profile, in place of each case's")
    serve.add_argument("--templates", type=Path, metavar="DIR", help="templates or CSS to use in place of the built-in")
    serve.add_argument("--time-limit", type=_positive, default=60, metavar="S", help="for one report; default: 60 s")
    rules = command("rules", "rules", "print the rule tables, with their sources and status")
    rules.add_argument("id", nargs="?", metavar="ID", help="a rule, a market, a table, or bands")
    rules.add_argument("--at", metavar="FREQ", help="the limits at a frequency or in a range, such as '915 MHz'")
    command("schema", "start", "print the JSON Schema of a case").add_argument(
        "--lab", action="store_true", help="of a lab profile"
    )
    command("templates", "start", "copy out the built-in templates").add_argument("folder", type=Path, metavar="DIR")
    return parser


def _is_one_pdf(options: argparse.Namespace) -> bool:
    """Tells whether the command builds the PDF of a single case, and may use a second process for it."""
    if options.command != "build" or options.watch or options.jobs == 1:
        return False
    formats = ",".join(options.format or ["pdf"]).lower()
    return "pdf" in formats and len(options.paths) == 1 and options.paths[0].is_file()


def _run_command(options: argparse.Namespace) -> int:
    with ExitStack() as stack:
        if process.is_ours() and _is_one_pdf(options):
            from rf_exposure.workers.spare import making_the_pdfs

            stack.enter_context(making_the_pdfs())
        module = import_module(f"rf_exposure.cli.commands.{options.module}")
        code: int = getattr(module, options.function)(options)
    return code


def main(arguments: Sequence[str] | None = None) -> int:
    """Runs one command and returns its exit status. Bad usage, --help and --version raise SystemExit."""
    options = _parser().parse_args(arguments)
    try:
        code = _run_command(options)
        sys.stdout.flush()
    except InputError as error:
        say_errors(error)
        return status.BAD_INPUT
    except BrokenPipeError:
        return status.MACHINE
    except (MachineError, OSError, MemoryError, ImportError) as error:
        say(f"error: {str(error) or OUT_OF_MEMORY}")
        return status.MACHINE
    except Exception as error:  # Python's own status, 1, would read as a verdict
        say(f"error: {own_fault(error)}")
        return status.MACHINE
    except KeyboardInterrupt:
        say("Interrupted.")
        return status.INTERRUPTED
    return code


def run() -> NoReturn:
    """Runs the program. Unlike `main`, it sets up the whole process: streams, signals and the collector."""
    process.claim()
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # plots need no threads, and starting them takes time
    interrupts.install()
    for name in ("SIGHUP", "SIGBREAK"):  # a closed terminal and Windows' Ctrl-Break, so that these tidy up too
        if hasattr(signal, name) and signal.getsignal(getattr(signal, name)) == signal.SIG_DFL:
            signal.signal(getattr(signal, name), signal.getsignal(signal.SIGTERM))
    with collector.off_until_exit():
        code = main()
    try:
        sys.stdout.flush()
    except OSError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
    sys.exit(code)
