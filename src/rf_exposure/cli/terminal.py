"""Prints tables and progress, through Rich. Text is never read as Rich's markup."""

import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager

from rich import box
from rich.console import Console
from rich.table import Table
from rich.text import Text

from rf_exposure.batch.messages import printable
from rf_exposure.cli.messages import say
from rf_exposure.cli.symbols import legible
from rf_exposure.report.layout.grids import Grid
from rf_exposure.report.layout.typeset import plain_text

_STYLES = {"t ok": "green", "t bad": "bold red"}
# In a log there is no edge to wrap at.
_LOG_WIDTH = 400
# Rich's own stand-in for SIMPLE_HEAD draws bars between the columns.
_PLAIN_RULE = box.Box(str(box.SIMPLE_HEAD).replace("─", "-"), ascii=True)


def _for_output(content: str) -> str:
    """Prepares a text for standard output.

    All text is spelled as in a table, so that the mark in a note matches the one in its cell.
    """
    return legible(printable(plain_text(content)), sys.stdout, in_columns=True)


def _text(content: str, style: str = "") -> Text:
    return Text(_for_output(content), style)


def show(text: str) -> None:
    """Prints a text on standard output."""
    print(_for_output(text))


def show_grid(grid: Grid) -> None:
    """Prints a table on standard output, with its caption and its notes."""
    console = Console(width=None if sys.stdout.isatty() else _LOG_WIDTH)
    rule = _PLAIN_RULE if console.options.ascii_only else box.SIMPLE_HEAD
    table = Table(box=rule, show_edge=False, pad_edge=False, collapse_padding=True)
    for heading, unit, style in grid.heads:
        head = heading
        if unit:
            head += f"\n({unit})"
        table.add_column(_text(head), justify="left" if style else "right", overflow="fold")
    for line in grid.lines:
        table.add_row(*(_text(cell.text, _STYLES.get(cell.style, "")) for cell in line.cells))
    with console.capture() as captured:
        if grid.caption:
            console.print(_text(grid.caption, "bold"))
        console.print(table)
    print("\n".join(line.rstrip() for line in captured.get().splitlines()))
    for note in grid.notes:
        show(note)
    print()


@contextmanager
def progress(total: int) -> Iterator[Callable[[str, list[str]], None]]:
    """Shows a batch's progress on standard error, and gives a function to call with each case's line and messages.

    With several cases, a terminal gets a bar in place of the lines.
    """
    done = 0

    def plain(line: str, messages: list[str]) -> None:
        nonlocal done
        done += 1
        say("\n".join([f"[{done}/{total}] {line}", *messages]))

    if total < 2 or not sys.stderr.isatty():
        yield plain
        return
    from rich.progress import BarColumn, MofNCompleteColumn, Progress, TimeRemainingColumn

    columns = ("Building", BarColumn(), MofNCompleteColumn(), TimeRemainingColumn())
    with Progress(
        *columns,
        console=Console(stderr=True),
        auto_refresh=False,
        transient=True,
        redirect_stderr=False,
        redirect_stdout=False,
    ) as bar:
        task = bar.add_task("", total=total)

        def advance(line: str, messages: list[str]) -> None:
            for message in messages:
                bar.console.print(Text(legible(printable(message), sys.stderr)), soft_wrap=True)
            bar.update(task, advance=1, refresh=True)

        yield advance
