"""Keeps the clock out of a PDF's fonts.

fontTools puts the time in each font that it saves: a variable one, one of emoji, and all of them on a machine
that lacks HarfBuzz's subsetter.
"""

import datetime
import io
from typing import Any

import pydyf
from fontTools.misc.timeTools import timestampSinceEpoch
from fontTools.ttLib import TTFont

from rf_exposure.report.writers.pdf.archival import referred_to


def _font_streams(pdf: Any) -> list[Any]:
    streams = []
    for item in pdf.objects:
        if isinstance(item, pydyf.Dictionary) and item.get("Type") == "/FontDescriptor":
            for key in ("FontFile2", "FontFile3"):
                if key in item:
                    streams.append(referred_to(pdf, item[key]))
    return streams


def restamp_fonts(pdf: Any, saved_since: int, moment: datetime.datetime) -> None:
    """Gives the report's `moment` to each font that was saved since a time, which is counted as fontTools does."""
    for stream in _font_streams(pdf):
        font = TTFont(io.BytesIO(stream.stream[0]), fontNumber=0, recalcBBoxes=False, recalcTimestamp=False)
        if font["head"].modified < saved_since:
            continue
        font["head"].modified = timestampSinceEpoch(moment.timestamp())
        content = io.BytesIO()
        font.save(content)
        stream.stream = [content.getvalue()]
        if "Length1" in stream.extra:
            stream.extra["Length1"] = len(content.getvalue())
