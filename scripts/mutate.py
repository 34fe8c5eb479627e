"""Mutation testing: changes the code that decides or words a verdict, and prints each change that no test notices.

It all happens in a fresh copy under .mutate/. The modules and tests are those of [tool.mutmut] in pyproject.toml.
The exit status is 1 if a mutant survives, and 2 if the run could not be made.
"""

import argparse
import ast
import json
import os
import shutil
import subprocess
import sys
import tomllib
from collections import Counter
from fnmatch import fnmatch
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
COPY = ROOT / ".mutate"
PACKAGE = Path("src/rf_exposure")
MUTMUT = [sys.executable, "-m", "mutmut"]
UNNOTICED = ("survived", "no tests")
NOTICED = ("killed", "timeout")

# Keeps the tests that lay out a document or start a process out of the run, wherever they stand.
# Plots take most of the time of an HTML report, and none of their code is mutated, so they are left blank.
SKIP_SLOW_TESTS = """

@pytest.fixture(autouse=True, scope="session")
def only_quick_tests():
    def skip(*arguments, **options):
        pytest.skip("too slow for mutation testing")

    def blank_plots(wanted, target, lab_fonts):
        return dict.fromkeys(wanted, b"<svg/>")

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr("rf_exposure.report.writers.pdf.writing.weasyprint", skip)
        patch.setattr("rf_exposure.report.documents._draw", blank_plots)
        patch.setattr("subprocess.Popen.__init__", skip)
        yield
"""


def chosen_modules(settings: dict, patterns: list[str]) -> list[Path]:
    """A pattern is a module or package of rf_exposure, such as `evaluation.sums` or `rules`, and may have wildcards."""
    in_scope = {}
    for file in sorted((ROOT / PACKAGE).rglob("*.py")):
        path = file.relative_to(ROOT)
        wanted = any(fnmatch(str(path), pattern) for pattern in settings["only_mutate"])
        if wanted and not any(fnmatch(str(path), pattern) for pattern in settings["do_not_mutate"]):
            in_scope[".".join(path.relative_to(PACKAGE).with_suffix("").parts)] = path
    chosen = set()
    for pattern in patterns:
        found = {path for name, path in in_scope.items() if fnmatch(name, pattern) or fnmatch(name, f"{pattern}.*")}
        if not found:
            raise ValueError(f"{pattern} matches none of: {', '.join(in_scope)}")
        chosen |= found
    return sorted(chosen)


def with_plain_properties(source: str) -> str:
    """mutmut passes over decorated functions, so `@property` becomes `name = property(name)` below its function."""
    lines = source.splitlines()
    for node in ast.walk(ast.parse(source)):
        if isinstance(node, ast.FunctionDef) and [ast.unparse(one) for one in node.decorator_list] == ["property"]:
            lines[node.decorator_list[0].lineno - 1] = ""
            lines[node.end_lineno - 1] += f"\n{' ' * node.col_offset}{node.name} = property({node.name})"
    return "\n".join(lines) + "\n"


def make_copy(settings: dict, modules: list[Path]) -> None:
    if COPY.exists():
        shutil.rmtree(COPY)
    for folder in ("src", "tests", *settings["also_copy"]):
        shutil.copytree(ROOT / folder, COPY / folder, ignore=shutil.ignore_patterns("__pycache__"))
    for module in modules:
        (COPY / module).write_text(with_plain_properties((ROOT / module).read_text("utf-8")), "utf-8")
    with (COPY / "tests/conftest.py").open("a", encoding="utf-8") as conftest:
        conftest.write(SKIP_SLOW_TESTS)

    tests = settings["pytest_add_cli_args_test_selection"]
    for missing in (test for test in tests if not (ROOT / test).exists()):
        print(f"There is no {missing}, so the run goes without it.", flush=True)
    for_this_run = settings | {
        "only_mutate": [str(module) for module in modules],
        "pytest_add_cli_args_test_selection": [test for test in tests if (ROOT / test).exists()],
    }
    tables = {"tool.mutmut": for_this_run, "tool.pytest.ini_options": tool_settings()["pytest"]["ini_options"]}
    lines = []
    for table, values in tables.items():
        lines += [f"[{table}]", *(f"{key} = {json.dumps(value)}" for key, value in values.items())]
    (COPY / "pyproject.toml").write_text("\n".join(lines) + "\n", "utf-8")


def tool_settings() -> dict:
    return tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["tool"]


def mutmut_says(*arguments: str) -> str:
    return subprocess.run([*MUTMUT, *arguments], cwd=COPY, check=True, stdout=subprocess.PIPE, text=True).stdout


def report() -> int:
    """Prints the survivors as diffs, and keeps them in .mutate/survivors.diff."""
    lines = mutmut_says("results", "--all", "true").splitlines()
    status_of = dict(line.strip().split(": ") for line in lines if ": " in line)
    with (COPY / "survivors.diff").open("w", encoding="utf-8") as kept:
        for name, status in status_of.items():
            if status not in NOTICED:
                diff = mutmut_says("show", name)
                print(diff, flush=True)
                print(diff, file=kept)
    counts = Counter(status_of.values())
    print(f"{len(status_of)} mutants:", ", ".join(f"{count} {status}" for status, count in counts.most_common()))
    if not counts or set(counts) - {*NOTICED, *UNNOTICED}:
        return 2
    return 1 if set(counts) & set(UNNOTICED) else 0


def main() -> int:
    parser = argparse.ArgumentParser(prog="make mutate FLAGS=", description=__doc__)
    parser.add_argument("modules", nargs="*", default=["*"], help="such as evaluation.sums, rules or 'report.*'")
    parser.add_argument("-j", "--jobs", type=int, default=os.cpu_count(), help="the number of processes")
    options = parser.parse_args()
    settings = tool_settings()["mutmut"]
    try:
        modules = chosen_modules(settings, options.modules)
    except ValueError as error:
        parser.error(str(error))
    make_copy(settings, modules)
    if subprocess.run([*MUTMUT, "run", "--max-children", str(options.jobs)], cwd=COPY).returncode != 0:
        return 2
    return report()


if __name__ == "__main__":
    sys.exit(main())
