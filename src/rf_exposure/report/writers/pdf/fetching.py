"""What WeasyPrint may load: only what it is handed."""

from collections.abc import Mapping
from typing import Any

from weasyprint.urls import URLFetcher, URLFetcherResponse

from rf_exposure.report.writers.images import RASTER_SIGNATURES, plain_image

_MEDIA_TYPES = {"svg": "image/svg+xml", "ttf": "font/ttf"}


class Fetcher(URLFetcher):  # type: ignore[misc]
    """Serves `resources`, which are by URL, and data URLs."""

    def __init__(self, resources: Mapping[str, bytes]) -> None:
        super().__init__(allowed_protocols={"data"})
        self.resources = resources

    def fetch(self, url: str, headers: Any = None) -> Any:
        """Gives what a URL stands for. Any other file or address is refused."""
        if url in self.resources:
            media_type = _MEDIA_TYPES[url.rpartition(".")[2]]
            return URLFetcherResponse(url, self.resources[url], {"Content-Type": media_type})
        if not url.startswith("data:"):
            raise ValueError("a report loads no file and nothing from the network")
        response = super().fetch(url, headers)
        content = response.read()
        response.close()
        if content.startswith(RASTER_SIGNATURES):
            content = plain_image(content)
        return URLFetcherResponse(url, content, response.headers)
