"""What PDF/A-3b asks beyond what WeasyPrint does. It is done on the finished objects, so it holds for any template."""

from typing import Any
from urllib.parse import quote

import pydyf

from rf_exposure.findings import Place, refusal

_CMYK_FILL, _CMYK_STROKE = b"/DeviceCMYK cs", b"/DeviceCMYK CS"


def referred_to(pdf: Any, reference: bytes) -> Any:
    """Gives the object that a reference such as `12 0 R` stands for."""
    return pdf.objects[int(reference.split()[0])]


def _uses_cmyk(item: Any) -> bool:
    if isinstance(item, pydyf.Stream):
        return _CMYK_FILL in item.stream or _CMYK_STROKE in item.stream
    return isinstance(item, pydyf.Dictionary) and item.get("ColorSpace") == "/DeviceCMYK"


def _index_embedded_files(pdf: Any) -> None:
    """Sorts the embedded files under ASCII keys, since readers order other keys differently. /UF has the true name."""
    if "EmbeddedFiles" not in pdf.catalog.get("Names", {}):
        return
    tree = referred_to(pdf, pdf.catalog["Names"]["EmbeddedFiles"])
    entries = []
    for reference in tree["Names"][1::2]:
        file = referred_to(pdf, reference)
        key = quote(file["UF"].string, safe=" ()+,", errors="replace")
        file["F"] = pydyf.String(key)
        if key.endswith(".yaml"):  # otherwise its type depends on the machine
            referred_to(pdf, file["EF"]["F"]).extra["Subtype"] = "/application#2fyaml"
        entries.append((key, reference))
    tree["Names"] = pydyf.Array()
    for key, reference in sorted(entries):
        tree["Names"].extend([pydyf.String(key), reference])
    pdf.catalog["AF"] = pydyf.Array(list(dict.fromkeys(pdf.catalog["AF"])))  # WeasyPrint lists each twice


def finish(pdf: Any) -> None:
    """Mends the objects of a PDF that is about to be written. Raises InputError for a CMYK colour."""
    for item in pdf.objects:
        if _uses_cmyk(item):
            problem = "A template or stylesheet gives a colour as device-cmyk(), which this PDF/A file may not hold."
            raise refusal("render", problem, Place(), "Give it as #rrggbb.")
        if isinstance(item, pydyf.Stream):
            item.extra.pop("Interpolate", None)
    _index_embedded_files(pdf)
