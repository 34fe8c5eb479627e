"""The yardstick: what an engineer would write in an hour on PyYAML, Jinja2, matplotlib and WeasyPrint.

It keeps every library default, checks nothing, knows one table and draws two plots. Usage: baseline.py CASE PDF
"""

import sys
from base64 import b64encode
from io import BytesIO
from math import log10, pi
from pathlib import Path

import yaml
from jinja2 import Template
from matplotlib import pyplot
from weasyprint import HTML

COLUMNS = ("Mode", "f", "P, dBm", "P, mW", "G", "R", "S", "Limit", "Margin")
TABLE_1 = (
    "f E H S Time",
    "0.3-1.34 614 1.63 100 30",
    "1.34-30 824/f 2.19/f 180/f² 30",
    "30-300 27.5 0.073 0.2 30",
    "300-1500 - - f/1500 30",
    "1500-100000 - - 1 30",
)
TEMPLATE = Template("""
<style>
html { font-family: sans-serif; font-size: 9pt }
table, img { width: 100% }
table { border-collapse: collapse }
th, td { padding: 2pt; border: 0.5pt solid black }
</style>
<h1>RF exposure</h1>
<h2>Limits</h2>
<table>{% for line in limits %}<tr><td>{{ line.split() | join("</td><td>") }}</td></tr>{% endfor %}</table>
<h2>Formula</h2>
<p>S = P G / 4 π R²</p>
<h2>Modes</h2>
<table>
<thead><tr><th>{{ columns | join("</th><th>") }}</th></tr></thead>
{% for name, numbers in modes %}
<tr><td>{{ name }}</td>{% for number in numbers %}<td>{{ "{:.4g}".format(number) }}</td>{% endfor %}</tr>
{% endfor %}
</table>
{% for svg in plots %}<img src="data:image/svg+xml;base64,{{ svg }}">{% endfor %}
""")


def evaluate(case: dict) -> list[tuple[str, tuple[float, ...]]]:
    modes = []
    for radio in case["transmitters"]:
        for mode in radio["modes"]:
            typed = (mode["frequency"], mode["power"], radio["gain"], case["distance"])
            f, power, gain, r = (float(text.partition(" ")[0]) for text in typed)
            s, limit = 10 ** (power / 10) * 10 ** (gain / 10) / (4 * pi * r * r), min(1, f / 1500)
            modes.append((mode["name"], (f, power, 10 ** (power / 10), gain, r, s, limit, -10 * log10(s / limit))))
    return modes


def main(case_file: str, pdf_file: str) -> None:
    modes = evaluate(yaml.safe_load(Path(case_file).read_text()))
    (first, levels), (second, margins) = pyplot.subplots(figsize=(7, 3)), pyplot.subplots(figsize=(7, 3))
    levels.loglog((30, 300, 1500, 100_000), (0.2, 0.2, 1, 1))
    levels.scatter([numbers[0] for _, numbers in modes], [numbers[5] for _, numbers in modes])
    tightest = sorted((numbers[-1], name) for name, numbers in modes)[:12]
    margins.barh([f"{rank}. {name}" for rank, (_, name) in enumerate(tightest)], [margin for margin, _ in tightest])
    plots = []
    for figure in (first, second):
        figure.savefig(svg := BytesIO(), format="svg", bbox_inches="tight")
        plots.append(b64encode(svg.getvalue()).decode())
    HTML(string=TEMPLATE.render(limits=TABLE_1, columns=COLUMNS, modes=modes, plots=plots)).write_pdf(pdf_file)


if __name__ == "__main__":
    main(*sys.argv[1:])
