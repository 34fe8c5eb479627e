"""Signs that were typed in the Symbol font, which stores them under private codes."""

_SIGNS = {0x44: "Δ", 0x57: "Ω", 0x6C: "λ", 0x6D: "µ", 0x70: "π", 0xA3: "≤", 0xB0: "°", 0xB1: "±", 0xB3: "≥"}
_SIGNS |= {0xB4: "×", 0xB7: "•", 0xB8: "÷", 0xBB: "≈", 0xD6: "√", 0xD7: "·", 0xE5: "Σ"}
_SIGNS |= {ord(sign): sign for sign in " %()*+,-./0123456789:<=>[]"}
_BY_PRIVATE_CODE = {0xF000 + code: sign for code, sign in _SIGNS.items()}


def with_signs(text: str) -> str:
    """Replaces the Symbol font's private codes with the signs that they show."""
    return text.translate(_BY_PRIVATE_CODE)
