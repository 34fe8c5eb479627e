"""The parts of an equation as markup: HTML for WeasyPrint, which flattens MathML, and MathML for Word and browsers."""

from markupsafe import Markup


class Html:
    """Among the signs, "" is the gap in a product, and "neg" the minus before a single term."""

    def name(self, base: str, subscript: str) -> str:
        is_variable = len(base) == 1 and base != "π"
        letter = f"<i>{base}</i>" if is_variable else base
        return f"{letter}<sub>{subscript}</sub>" if subscript else letter

    def number(self, digits: str, unit: str = "") -> str:
        return f"{digits}\u00a0{unit}" if unit else digits

    def sign(self, sign: str) -> str:
        return {"": "\u202f", ",": ", ", "/": "\u202f/\u202f", "neg": "−"}.get(sign, f" {sign} ")

    def row(self, *parts: str) -> str:
        return "".join(parts)

    def fraction(self, over: str, under: str) -> str:
        return f'<span class="frac"><span>{over}</span><span class="under">{under}</span></span>'

    def power(self, base: str, exponent: str) -> str:
        if base.endswith(")</span>"):  # a tall bracket
            return f'{base}<sup class="high">{exponent}</sup>'
        return f"{base}<sup>{exponent}</sup>"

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
        if not sign:
            return '<mspace width="0.167em"></mspace>'
        return "<mo>−</mo>" if sign == "neg" else f"<mo>{sign}</mo>"

    def row(self, *parts: str) -> str:
        return f"<mrow>{''.join(parts)}</mrow>"

    def fraction(self, over: str, under: str) -> str:
        return f"<mfrac>{over}{under}</mfrac>"

    def power(self, base: str, exponent: str) -> str:
        return f"<msup>{base}{exponent}</msup>"

    def root(self, inner: str) -> str:
        return f"<msqrt>{inner}</msqrt>"

    def fence(self, inner: str) -> str:
        if "<mfrac>" not in inner:  # LibreOffice draws a bracket that may stretch as a hairline
            return f'<mrow><mo stretchy="false">(</mo>{inner}<mo stretchy="false">)</mo></mrow>'
        return f'<mrow><mo stretchy="true" form="prefix">(</mo>{inner}<mo stretchy="true" form="postfix">)</mo></mrow>'

    def whole(self, inner: str) -> Markup:
        return Markup(f'<math xmlns="http://www.w3.org/1998/Math/MathML" displaystyle="true">{inner}</math>')
