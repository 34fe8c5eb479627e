"""Equations, each stated once: the text that is calculated is the text that is typeset."""

import ast
import math
import operator
from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from functools import cache, cached_property

from rf_exposure.units import round_half_up

Quantity = tuple[float, str]  # a number and its unit
_Function = Callable[[Mapping[str, float]], float]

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
    """Arithmetic and nothing else, so rule data cannot run code."""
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
            combine, first, second = _OPERATORS[type(op)], _compile(left), _compile(right)
            return lambda values: combine(first(values), second(values))
        case ast.Call(func=ast.Name(id=name), args=args) if name in _FUNCTIONS:
            function, arguments = _FUNCTIONS[name], [_compile(argument) for argument in args]
            return lambda values: function(*[argument(values) for argument in arguments])
    raise ValueError(f"not arithmetic: {ast.unparse(node)}")


@dataclass(frozen=True)
class Equation:
    """`symbol = expression`, in Python's notation. One with a title is numbered in the report's method."""

    symbol: str
    expression: str
    title: str = ""
    cite: str = ""

    @cached_property
    def tree(self) -> ast.expr:
        return ast.parse(self.expression, mode="eval").body

    @cached_property
    def names(self) -> tuple[str, ...]:
        nodes = sorted((n for n in ast.walk(self.tree) if isinstance(n, ast.Name)), key=lambda n: n.col_offset)
        return tuple(dict.fromkeys(n.id for n in nodes if n.id != "π" and n.id not in _FUNCTIONS))

    @cached_property
    def function(self) -> _Function:
        return _compile(self.tree)

    @cached_property
    def _in_free_space(self) -> "Equation":
        return replace(self, expression=self.expression.replace("k*", ""))

    def __call__(self, unit: str, **values: Quantity) -> "Step":
        """Applies the equation. A reflection factor `k` of 1 is left out of it."""
        used = self._in_free_space if values.get("k") == (1, "") else self
        return Step(used, values, used.function({name: value[0] for name, value in values.items()}), unit)


@dataclass(frozen=True, slots=True)
class Step:
    """One line of a worked example."""

    equation: Equation
    values: Mapping[str, Quantity]
    result: float
    unit: str

    @property
    def quantity(self) -> Quantity:
        return self.result, self.unit


@cache
def equation(symbol: str, expression: str, title: str = "", cite: str = "") -> Equation:
    """For an equation whose constants come from a table: it is parsed once."""
    return Equation(symbol, expression, title, cite)


# The key of symbols: meaning and unit. What follows an underscore is a subscript.
SYMBOLS = {
    "A": ("area of the reflector, or of the feed", "m²"),
    "D": ("diameter of the reflector", "m"),
    "E": ("electric field strength", "V/m"),
    "E_lim": ("limit of the electric field", "V/m"),
    "E_m": ("measured field strength", "V/m"),
    "EIRP": ("time-averaged isotropic radiated power", "mW or W"),
    "EIRP_0": ("declared EIRP", "W"),
    "EIRP_dBm": ("time-averaged EIRP", "dBm"),
    "EIRP_pk": ("EIRP with no credit for duty cycle", "W"),
    "ERP": ("time-averaged effective radiated power", "mW"),
    "ERP_20": ("threshold at 20 cm", "mW"),
    "ERP_th": ("ERP threshold", "W"),
    "G": ("antenna gain over isotropic", "numeric"),
    "G_dBi": ("antenna gain", "dBi"),
    "G_max": ("highest gain that the limit allows", "numeric"),
    "H": ("magnetic field strength", "A/m"),
    "K": ("ERP threshold ÷ R², from the table", "W/m²"),
    "G_dipole": ("gain of a half-wave dipole", "numeric"),
    "ERP_0": ("declared ERP", "mW"),
    "H_lim": ("limit of the magnetic field", "A/m"),
    "H_m": ("measured magnetic field", "A/m"),
    "L": ("cable loss as a power ratio", "numeric"),
    "P_0": ("declared conducted power", "mW"),
    "S_m": ("measured power density", "W/m²"),
    "SAR": ("specific absorption rate", "W/kg"),
    "SAR_lim": ("SAR limit", "W/kg"),
    "SAR_m": ("measured SAR", "W/kg"),
    "L_dB": ("cable loss", "dB"),
    "N": ("numeric threshold", ""),
    "P": ("time-averaged power into the antenna", "mW or W"),
    "P_50": ("threshold at 50 mm", "mW"),
    "P_100": ("threshold of step b) at 100 MHz", "mW"),
    "P_c": ("time-averaged conducted power", "mW"),
    "P_cmp": ("power that is compared", "mW"),
    "P_dBm": ("declared conducted power", "dBm"),
    "P_hi": ("table value at the next entry above", "mW"),
    "P_lo": ("table value at the next entry below", "mW"),
    "P_th": ("exemption threshold", "mW"),
    "Q": ("exclusion quotient, rounded as the KDB prescribes", ""),
    "R": ("distance from the antenna", "cm or m"),
    "R_ff": ("start of the far field", "m"),
    "R_min": ("distance at which the limit is met", "cm or m"),
    "R_nf": ("extent of the near field", "m"),
    "S": ("power density", "mW/cm² or W/m²"),
    "SAR_est": ("estimated SAR", "W/kg"),
    "S_ground": ("power density between reflector and ground", "W/m²"),
    "S_lim": ("limit of power density", "mW/cm² or W/m²"),
    "S_nf": ("greatest power density in the near field", "W/m²"),
    "S_surface": ("greatest power density at the surface", "W/m²"),
    "T": ("tune-up tolerance as a power ratio", "numeric"),
    "T_dB": ("tune-up tolerance", "dB"),
    "d": ("separation distance", "mm"),
    "d_cm": ("separation distance", "cm"),
    "d_m": ("measuring distance", "m"),
    "f": ("frequency", "MHz"),
    "f_GHz": ("frequency", "GHz"),
    "f_hi": ("next frequency above in the table", "MHz"),
    "f_lo": ("next frequency below in the table", "MHz"),
    "k": ("reflection factor on power density", "numeric"),
    "r": ("share of the limit", "numeric"),
    "r_left": ("share of the limit that other transmitters leave", "numeric"),
    "x": ("exponent", ""),
    "δ": ("duty cycle", "fraction"),
    "η": ("aperture efficiency", "fraction"),
    "λ": ("wavelength", "m"),
}
