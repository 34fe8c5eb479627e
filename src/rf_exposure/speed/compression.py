"""Compresses the streams of a PDF once. pydyf would do it twice: to write them, and for the identifier of the file."""

import zlib
from typing import Any

import pydyf


def plain_content(stream: Any) -> bytes:
    """Gives the bytes of a pydyf stream, not compressed."""
    parts = []
    for part in stream.stream:
        if isinstance(part, bytes):
            parts.append(part)
        elif isinstance(part, pydyf.Object):
            parts.append(part.data)
        else:
            parts.append(str(part).encode("ascii"))
    return b"\n".join(parts)


def compress_streams(pdf: Any) -> None:
    """Compresses each stream that pydyf was going to. Nothing may be added to one afterwards."""
    for item in pdf.objects:
        if isinstance(item, pydyf.Stream) and item.compress:
            item.stream = [zlib.compress(plain_content(item))]
            item.extra["Filter"] = "/FlateDecode"
            item.compress = False
