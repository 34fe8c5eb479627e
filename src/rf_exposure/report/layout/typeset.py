"""Equations as markup: HTML and CSS for WeasyPrint, which flattens MathML, and MathML for Word and browsers."""

import ast
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from markupsafe import Markup

from rf_exposure import figures
from rf_exposure.rules.checks import QUOTIENT
from rf_exposure.rules.equations import Equation, Quantity, Step
from rf_exposure.wording.catalogue import Catalogue

_WITH_UNIT = re.compile(r"(−?\d[\d.,–]{0,20} (?:%|(?:[cm]?m|dB[dim]?|m?W(?:/(?:c?m²|kg))?|[AV]/m|[kMG]Hz|CFR)\b))")


class Html:
    def name(self, base: str, subscript: str) -> str:
        return (f"<i>{base}</i>" if len(base) == 1 and base != "π" else base) + (
            f"<sub>{subscript}</sub>" if subscript else ""
        )

    def number(self, digits: str, unit: str = "") -> str:
        return f"{digits}\u00a0{unit}" if unit else digits

    def sign(self, sign: str) -> str:
        return {"": "\u202f", ",": ", ", "/": "\u202f/\u202f", "neg": "−"}.get(sign, f" {sign} ")

    def row(self, *parts: str) -> str:
        return "".join(parts)

    def fraction(self, over: str, under: str) -> str:
        return f'<span class="frac"><span>{over}</span><span class="under">{under}</span></span>'

    def power(self, base: str, exponent: str) -> str:
        return (
            f'{base}<sup class="high">{exponent}</sup>' if base.endswith(")</span>") else f"{base}<sup>{exponent}</sup>"
        )

    def root(self, inner: str) -> str:
        tall = " tall" if '"frac"' in inner else ""
        return f'<span class="whole"><span class="surd{tall}">√</span><span class="root{tall}">{inner}</span></span>'

    def fence(self, inner: str) -> str:
        return f'<span class="tall">(</span>{inner}<span class="tall">)</span>' if '"frac"' in inner else f"({inner})"

    def whole(self, inner: str) -> Markup:
        return Markup(f'<span class="math">{inner}</span>')


class MathML(Html):
    def name(self, base: str, subscript: str) -> str:
        letter = f"<mi>{base}</mi>" if len(base) == 1 else f"<mtext>{base}</mtext>"
        return f"<msub>{letter}<mtext>{subscript}</mtext></msub>" if subscript else letter

    def number(self, digits: str, unit: str = "") -> str:
        return f"<mrow><mn>{digits}</mn><mtext>\u00a0{unit}</mtext></mrow>" if unit else f"<mn>{digits}</mn>"

    def sign(self, sign: str) -> str:
        return '<mspace width="0.167em"></mspace>' if not sign else f"<mo>{'−' if sign == 'neg' else sign}</mo>"

    def row(self, *parts: str) -> str:
        return f"<mrow>{''.join(parts)}</mrow>"

    def fraction(self, over: str, under: str) -> str:
        return f"<mfrac>{over}{under}</mfrac>"

    def power(self, base: str, exponent: str) -> str:
        return f"<msup>{base}{exponent}</msup>"

    def root(self, inner: str) -> str:
        return f"<msqrt>{inner}</msqrt>"

    def fence(self, inner: str) -> str:
        return f'<mrow><mo stretchy="true" form="prefix">(</mo>{inner}<mo stretchy="true" form="postfix">)</mo></mrow>'

    def whole(self, inner: str) -> Markup:
        return Markup(f'<math xmlns="http://www.w3.org/1998/Math/MathML" displaystyle="true">{inner}</math>')


def _is(node: ast.expr, *operators: type) -> bool:
    return isinstance(node, ast.BinOp) and isinstance(node.op, operators)


@dataclass(frozen=True)
class _Writer:
    """With `values`, numbers stand in place of names. `flat` keeps a quotient on one line."""

    out: Html
    source: str
    values: Mapping[str, Quantity] | None = None
    flat: bool = False

    def grouped(self, node: ast.expr, *looser: type) -> str:
        written = self.write(node)
        negative = self.values and isinstance(node, ast.Name) and self.values.get(node.id, (0,))[0] < 0
        return self.out.fence(written) if negative or _is(node, *looser) else written

    def write(self, node: ast.expr) -> str:
        out = self.out
        match node:
            case ast.Constant(value=int() | float() as number):
                typed = ast.get_source_segment(self.source, node) or ""
                return out.number(typed if len(typed) < 10 else figures.sig(number, 5))
            case ast.Name(id=name) if self.values and name in self.values:
                return quantity(out, *self.values[name])
            case ast.Name(id=name):
                return out.name(*name.partition("_")[::2])
            case ast.UnaryOp(operand=operand):
                return out.row(out.sign("neg"), self.grouped(operand, ast.Add, ast.Sub))
            case ast.Call(func=ast.Name(id="sqrt"), args=[inner]):
                return out.root(self.write(inner))
            case ast.Call(func=ast.Name(id=name), args=args):
                inside = [part for argument in args for part in (out.sign(","), self.write(argument))][1:]
                return out.row(out.name(name, ""), out.fence(out.row(*inside)))
            case ast.BinOp(left=left, right=right):
                return self.operation(node, left, right)
        raise ValueError(f"cannot typeset {self.source}")

    def operation(self, node: ast.BinOp, left: ast.expr, right: ast.expr) -> str:
        out = self.out
        if _is(node, ast.Pow):
            with_unit = self.values and isinstance(left, ast.Name) and self.values[left.id][1]
            base = out.fence(self.write(left)) if with_unit else self.grouped(left, ast.operator)
            return out.power(base, _Writer(out, self.source, self.values, flat=True).write(right))
        if _is(node, ast.Div) and self.flat:
            return out.row(
                self.grouped(left, ast.Add, ast.Sub), out.sign("/"), self.grouped(right, ast.Add, ast.Sub, ast.Mult)
            )
        if _is(node, ast.Div):
            return out.fraction(self.write(left), self.write(right))
        if _is(node, ast.Mult):
            before_pi = isinstance(right, ast.Name) and right.id == "π"
            crossed = (self.values and not before_pi) or isinstance(right, ast.Constant)
            return out.row(
                self.grouped(left, ast.Add, ast.Sub),
                out.sign("×" if crossed else ""),
                self.grouped(right, ast.Add, ast.Sub),
            )
        return out.row(
            self.write(left), out.sign("+" if _is(node, ast.Add) else "−"), self.grouped(right, ast.Add, ast.Sub)
        )


def quantity(out: Html, number: float, unit: str) -> str:
    return out.number(figures.stated(number), figures.unit(unit))


def symbol(name: str) -> Markup:
    return Html().whole(Html().name(*name.partition("_")[::2]))


def formula(equation: Equation) -> Markup:
    """A table's formula on one line, in the text's own typeface."""
    return Markup(_Writer(Html(), equation.expression, flat=True).write(equation.tree))


def _joined(out: Html, sides: Sequence[str]) -> Markup:
    return out.whole(out.row(*[part for side in dict.fromkeys(sides) for part in (out.sign("="), side)][1:]))


def stated_equation(equation: Equation, out: Html) -> Markup:
    return _joined(
        out, [out.name(*equation.symbol.partition("_")[::2]), _Writer(out, equation.expression).write(equation.tree)]
    )


def result_text(step: Step) -> str:
    """Distances are rounded up and gains down, and a share over 1 never prints as 1."""
    match step.equation.symbol:
        case "R_min":
            return figures.sig_up(step.result)
        case "G_max":
            return figures.sig_down(step.result)
        case "r":
            return figures.compared(step.result, 1)[0]
    if step.equation.symbol == QUOTIENT:
        return figures.fixed(step.result, 1)
    return figures.sig(step.result)


def worked_step(step: Step, out: Html) -> Markup:
    """Symbols, then numbers with their units, then the result."""
    equation = step.equation
    sides = [out.name(*equation.symbol.partition("_")[::2]), _Writer(out, equation.expression).write(equation.tree)]
    if not isinstance(equation.tree, ast.Name):
        sides.append(_Writer(out, equation.expression, step.values).write(equation.tree))
    if equation.symbol in equation.names:  # a conversion or a factor: the symbols would say S = S/10
        del sides[1]
    return _joined(out, [*sides, out.number(result_text(step), figures.unit(step.unit))])


def marked_up(say: Catalogue, key: str, **symbols: Markup) -> Markup:
    """An entry with typeset symbols in its placeholders. Its own words stay text."""
    parts: list[str] = []
    for text, placeholder in say.pieces(key):
        parts += [text, symbols[placeholder] if placeholder else ""]
    return Markup("").join(parts)


def css_content(pieces: Sequence[tuple[str, str]]) -> Markup:
    """Words and page counters as the value of CSS's `content`. Each character is escaped, so the words stay text."""
    parts = []
    for text, counter in pieces:
        escaped = "".join(f"\\{ord(letter):06x}" for letter in text)
        parts.append(f'"{escaped}"')
        if counter:
            parts.append(f"counter({counter})")
    return Markup(" ".join(parts))


def plain_text(content: str) -> str:
    """For the terminal, and for measuring widths."""
    if not isinstance(content, Markup):
        return content
    return Markup(
        re.sub("<sup[^>]*>", "^", str(content).replace("<sub>", "_").replace("\u202f/\u202f", "/"))
    ).striptags()


def lines(text: str) -> Markup:
    """Running text, broken where it was typed so, and never between a number and its unit."""
    parts = _WITH_UNIT.split(text)
    kept = (
        Markup('<span class="whole">{}</span>').format(part) if index % 2 else part for index, part in enumerate(parts)
    )
    return Markup("").join(kept).replace("\n", Markup("<br>"))
