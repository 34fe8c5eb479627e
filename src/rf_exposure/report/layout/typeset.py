"""Equations as markup, written from the same text that is calculated."""

import ast
import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass

from markupsafe import Markup

from rf_exposure import numerals
from rf_exposure.report.layout.notation import Html
from rf_exposure.rules.checks import QUOTIENT
from rf_exposure.rules.equations import Equation, Quantity, Step
from rf_exposure.wording.catalogue import Catalogue

_LONGEST_CONSTANT = 9  # characters; a longer one is rounded


def _name(out: Html, name: str) -> str:
    base, _, subscript = name.partition("_")
    return out.name(base, subscript)


def _with_signs_between(out: Html, sign: str, terms: Iterable[str]) -> str:
    parts: list[str] = []
    for term in terms:
        if parts:
            parts.append(out.sign(sign))
        parts.append(term)
    return out.row(*parts)


def _is(node: ast.expr, *operators: type) -> bool:
    return isinstance(node, ast.BinOp) and isinstance(node.op, operators)


@dataclass(frozen=True)
class _Writer:
    """Writes an expression's syntax tree as markup.

    With `values`, numbers stand in place of names. `flat` keeps a quotient on one line.
    """

    out: Html
    source: str
    values: Mapping[str, Quantity] | None = None
    flat: bool = False

    def value_of(self, node: ast.expr) -> Quantity | None:
        if self.values and isinstance(node, ast.Name):
            return self.values.get(node.id)
        return None

    def is_negative(self, node: ast.expr) -> bool:
        value = self.value_of(node)
        if value is None:
            return False
        number, _ = value
        return number < 0

    def has_unit(self, node: ast.expr) -> bool:
        value = self.value_of(node)
        if value is None:
            return False
        _, unit = value
        return bool(unit)

    def grouped(self, node: ast.expr, *looser: type) -> str:
        """Writes a node, in brackets if it is negative or is one of the `looser` operations."""
        written = self.write(node)
        return self.out.fence(written) if self.is_negative(node) or _is(node, *looser) else written

    def write(self, node: ast.expr) -> str:
        out = self.out
        match node:
            case ast.Constant(value=int() | float() as number):
                typed = ast.get_source_segment(self.source, node) or ""
                return out.number(typed if len(typed) <= _LONGEST_CONSTANT else numerals.sig(number, 5))
            case ast.Name(id=name) if self.values and name in self.values:
                return quantity(out, *self.values[name])
            case ast.Name(id=name):
                return _name(out, name)
            case ast.UnaryOp(operand=operand):
                return out.row(out.sign("neg"), self.grouped(operand, ast.Add, ast.Sub))
            case ast.Call(func=ast.Name(id="sqrt"), args=[inner]):
                return out.root(self.write(inner))
            case ast.Call(func=ast.Name(id=name), args=args):
                inside = _with_signs_between(out, ",", map(self.write, args))
                return out.row(out.name(name, ""), out.fence(inside))
            case ast.BinOp(left=left, right=right):
                return self.operation(node, left, right)
        raise ValueError(f"cannot typeset {self.source}")

    def operation(self, node: ast.BinOp, left: ast.expr, right: ast.expr) -> str:
        out = self.out
        if _is(node, ast.Pow):
            base = out.fence(self.write(left)) if self.has_unit(left) else self.grouped(left, ast.operator)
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
    """Typesets a number with its unit."""
    return out.number(numerals.stated(number), numerals.unit(unit))


def symbol(name: str) -> Markup:
    """Typesets a symbol such as `P_c` as HTML."""
    return Html().whole(_name(Html(), name))


def formula(equation: Equation) -> Markup:
    """A table's formula on one line, in the text's own typeface."""
    return Markup(_Writer(Html(), equation.expression, flat=True).write(equation.tree))


def _joined(out: Html, sides: Sequence[str]) -> Markup:
    """Joins the sides of an equation with equals signs, leaving out any that repeats an earlier one."""
    return out.whole(_with_signs_between(out, "=", dict.fromkeys(sides)))


def stated_equation(equation: Equation, out: Html) -> Markup:
    """Typesets an equation in symbols."""
    return _joined(out, [_name(out, equation.symbol), _Writer(out, equation.expression).write(equation.tree)])


def result_text(step: Step) -> str:
    """Prints a step's result. Distances are rounded up and gains down, and a share over 1 never prints as 1."""
    match step.equation.symbol:
        case "R_min":
            return numerals.sig_up(step.result)
        case "G_max":
            return numerals.sig_down(step.result)
        case "r":
            return numerals.compared(step.result, 1)[0]
    if step.equation.symbol == QUOTIENT:
        return numerals.fixed(step.result, 1)
    return numerals.sig(step.result)


def worked_step(step: Step, out: Html) -> Markup:
    """Typesets a step of a worked example: in symbols, then in numbers with their units, and then its result."""
    equation = step.equation
    sides = [_name(out, equation.symbol)]
    if equation.symbol not in equation.names:  # in a conversion or a factor, the symbols would say S = S/10
        sides.append(_Writer(out, equation.expression).write(equation.tree))
    if not isinstance(equation.tree, ast.Name):
        sides.append(_Writer(out, equation.expression, step.values).write(equation.tree))
    return _joined(out, [*sides, out.number(result_text(step), numerals.unit(step.unit))])


def marked_up(say: Catalogue, key: str, **symbols: Markup) -> Markup:
    """A catalogue's entry with typeset symbols in its placeholders. Its own words are escaped."""
    parts: list[str] = []
    for text, placeholder in say.pieces(key):
        parts += [text, symbols[placeholder] if placeholder else ""]
    return Markup("").join(parts)


def plain_text(content: str) -> str:
    """Strips a text of its markup, for the terminal and for measuring widths."""
    if not isinstance(content, Markup):
        return content
    text = str(content).replace("<sub>", "_").replace("\u202f/\u202f", "/")
    text = re.sub("<sup[^>]*>", "^", text)
    return Markup(text).striptags()
