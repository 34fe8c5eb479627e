"""Equations, each stated once: the text that is calculated is the text that is typeset."""

import ast
import math
import operator
import threading
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cache, cached_property

from rf_exposure.units import round_half_up
from rf_exposure.wording.catalogue import in_english
from rf_exposure.wording.phrases import Phrase, Words

Quantity = tuple[float, str]  # a number and its unit
_Function = Callable[[Mapping[str, float]], float]

_PARSING = threading.Lock()
REFLECTION = "k"
_OPERATORS: dict[type, Callable[[float, float], float]] = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
    ast.Pow: math.pow,
}
_FUNCTIONS: dict[str, Callable[..., float]] = {
    "sqrt": math.sqrt,
    "log": math.log10,
    "max": max,
    "min": min,
    "round": lambda number, decimals=0: round_half_up(number, int(decimals)),
}


def _compile(node: ast.expr) -> _Function:
    """Turns an expression into a function. Only arithmetic is accepted, so rule data cannot run code."""
    match node:
        case ast.Constant(value=int() | float() as number):
            return lambda _: float(number)
        case ast.Name(id="π"):
            return lambda _: math.pi
        case ast.Name(id=name):
            return operator.itemgetter(name)
        case ast.UnaryOp(op=ast.USub(), operand=operand):
            inner = _compile(operand)
            return lambda values: -inner(values)
        case ast.BinOp(left=left, op=op, right=right) if type(op) in _OPERATORS:
            combine = _OPERATORS[type(op)]
            first = _compile(left)
            second = _compile(right)
            return lambda values: combine(first(values), second(values))
        case ast.Call(func=ast.Name(id=name), args=args) if name in _FUNCTIONS:
            function = _FUNCTIONS[name]
            arguments = [_compile(argument) for argument in args]
            return lambda values: function(*[argument(values) for argument in arguments])
    raise ValueError(f"not arithmetic: {ast.unparse(node)}")


def _is_reflection(node: ast.expr) -> bool:
    return isinstance(node, ast.Name) and node.id == REFLECTION


class _WithoutReflection(ast.NodeTransformer):
    """Takes the factor k out of every product."""

    def visit_BinOp(self, node: ast.BinOp) -> ast.expr:
        """Replaces a product with k by its other factor."""
        self.generic_visit(node)
        if isinstance(node.op, ast.Mult) and _is_reflection(node.left):
            return node.right
        if isinstance(node.op, ast.Mult) and _is_reflection(node.right):
            return node.left
        return node


def _parsed(expression: str) -> ast.expr:
    """Parses an expression, in one thread at a time. In Python 3.11, two at once can raise a SystemError."""
    with _PARSING:
        return ast.parse(expression, mode="eval").body


@dataclass(frozen=True)
class Equation:
    """An equation `symbol = expression`, in Python's notation. One with a `heading` is numbered in the report's method.

    In a symbol, what follows an underscore is a subscript. The catalogue gives each one's meaning under `symbols`.
    """

    symbol: str
    expression: str
    heading: Phrase | None = None
    clause: Words | None = None

    @property
    def title(self) -> str:
        """The equation's heading, in English."""
        return in_english(self.heading)

    @property
    def cite(self) -> str:
        """The clause that the equation comes from, in English."""
        return in_english(self.clause)

    @cached_property
    def tree(self) -> ast.expr:
        """The parsed expression."""
        return _parsed(self.expression)

    @cached_property
    def names(self) -> tuple[str, ...]:
        """The symbols on its right side, from left to right."""
        nodes = [node for node in ast.walk(self.tree) if isinstance(node, ast.Name)]
        nodes.sort(key=lambda node: node.col_offset)
        return tuple(dict.fromkeys(node.id for node in nodes if node.id != "π" and node.id not in _FUNCTIONS))

    @cached_property
    def function(self) -> _Function:
        """The expression as a function that takes a value for each symbol."""
        return _compile(self.tree)

    @cached_property
    def _in_free_space(self) -> "Equation":
        if REFLECTION not in self.names:
            return self
        tree = _WithoutReflection().visit(_parsed(self.expression))
        return Equation(self.symbol, ast.unparse(tree), self.heading, self.clause)

    def __call__(self, unit: str, **values: Quantity) -> "Step":
        """Applies the equation. A reflection factor of 1 is left out of it, as filings leave it out."""
        used = self
        if values.get(REFLECTION) == (1, ""):
            used = self._in_free_space
        numbers = {name: number for name, (number, _) in values.items()}
        return Step(used, values, used.function(numbers), unit)


@dataclass(frozen=True, slots=True)
class Step:
    """An equation applied to values, with its result: one line of a worked example."""

    equation: Equation
    values: Mapping[str, Quantity]
    result: float
    unit: str

    @property
    def quantity(self) -> Quantity:
        """The result with its unit, to put into the next equation."""
        return self.result, self.unit


@cache
def equation(symbol: str, expression: str, heading: Phrase | None = None, clause: Words | None = None) -> Equation:
    """Makes an Equation and caches it, so that one whose constants come from a table is parsed only once."""
    return Equation(symbol, expression, heading, clause)


def bare(number: float) -> Quantity:
    """Makes a quantity with no unit, to put into an equation."""
    return number, ""
