"""The parts of an equation as markup: HTML for WeasyPrint, which flattens MathML, and MathML for Word and browsers."""

from markupsafe import Markup


class Html:
    """Writes the parts of an equation as HTML."""

    def name(self, base: str, subscript: str) -> str:
        """A name with its subscript. A single letter other than π is a variable, and is set in italics."""
        is_variable = len(base) == 1 and base != "π"
        letter = f"<i>{base}</i>" if is_variable else base
        return f"{letter}<sub>{subscript}</sub>" if subscript else letter

    def number(self, digits: str, unit: str = "") -> str:
        """A number with its unit, if it has one."""
        return f"{digits}\u00a0{unit}" if unit else digits

    def sign(self, sign: str) -> str:
        """An operator with its spacing. "" is the gap in a product, and "neg" the minus before a single term."""
        return {"": "\u202f", ",": ", ", "/": "\u202f/\u202f", "neg": "−"}.get(sign, f" {sign} ")

    def row(self, *parts: str) -> str:
        """Some parts, side by side."""
        return "".join(parts)

    def fraction(self, over: str, under: str) -> str:
        """One part over another."""
        return f'<span class="frac"><span>{over}</span><span class="under">{under}</span></span>'

    def power(self, base: str, exponent: str) -> str:
        """A part raised to a power."""
        if base.endswith(")</span>"):  # a tall bracket
            return f'{base}<sup class="high">{exponent}</sup>'
        return f"{base}<sup>{exponent}</sup>"

    def root(self, inner: str) -> str:
        """A square root, with a tall sign if it holds a fraction."""
        tall = " tall" if '"frac"' in inner else ""
        return f'<span class="whole"><span class="surd{tall}">√</span><span class="root{tall}">{inner}</span></span>'

    def fence(self, inner: str) -> str:
        """A part in brackets, which are tall if it holds a fraction."""
        return f'<span class="tall">(</span>{inner}<span class="tall">)</span>' if '"frac"' in inner else f"({inner})"

    def whole(self, inner: str) -> Markup:
        """The finished equation, as markup that a template may print."""
        return Markup(f'<span class="math">{inner}</span>')


class MathML(Html):
    """Writes the same parts as MathML."""

    def name(self, base: str, subscript: str) -> str:
        """A name with its subscript. Only a single letter is set as a variable."""
        letter = f"<mi>{base}</mi>" if len(base) == 1 else f"<mtext>{base}</mtext>"
        return f"<msub>{letter}<mtext>{subscript}</mtext></msub>" if subscript else letter

    def number(self, digits: str, unit: str = "") -> str:
        """A number with its unit, if it has one."""
        return f"<mrow><mn>{digits}</mn><mtext>\u00a0{unit}</mtext></mrow>" if unit else f"<mn>{digits}</mn>"

    def sign(self, sign: str) -> str:
        """An operator, the gap in a product (""), or the minus before a single term ("neg")."""
        if not sign:
            return '<mspace width="0.167em"></mspace>'
        return "<mo>−</mo>" if sign == "neg" else f"<mo>{sign}</mo>"

    def row(self, *parts: str) -> str:
        """Some parts, side by side."""
        return f"<mrow>{''.join(parts)}</mrow>"

    def fraction(self, over: str, under: str) -> str:
        """One part over another."""
        return f"<mfrac>{over}{under}</mfrac>"

    def power(self, base: str, exponent: str) -> str:
        """A part raised to a power."""
        return f"<msup>{base}{exponent}</msup>"

    def root(self, inner: str) -> str:
        """A square root."""
        return f"<msqrt>{inner}</msqrt>"

    def fence(self, inner: str) -> str:
        """A part in brackets, which stretch only if it holds a fraction."""
        if "<mfrac>" not in inner:  # LibreOffice draws a bracket that may stretch as a hairline
            return f'<mrow><mo stretchy="false">(</mo>{inner}<mo stretchy="false">)</mo></mrow>'
        return f'<mrow><mo stretchy="true" form="prefix">(</mo>{inner}<mo stretchy="true" form="postfix">)</mo></mrow>'

    def whole(self, inner: str) -> Markup:
        """The finished equation, as a `math` element."""
        return Markup(f'<math xmlns="http://www.w3.org/1998/Math/MathML" displaystyle="true">{inner}</math>')
