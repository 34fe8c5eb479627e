"""The embedded file that tells which version made a report, and from what."""

import json
from collections.abc import Sequence

NAME = "rf-exposure.json"


def with_pages(manifest: bytes, digests: Sequence[str]) -> bytes:
    """Adds the digests of the pages to a manifest. They are known only once the pages are drawn."""
    completed = {**json.loads(manifest), "pages": list(digests)}
    return f"{json.dumps(completed, indent=1)}\n".encode()
