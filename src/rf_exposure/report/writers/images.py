"""Logos, signatures and photographs in the plain form that every reader shows alike: upright, 8 bits, sRGB or grey.

PDF/A forbids CMYK beside an sRGB output intent. WeasyPrint ignores colour profiles and garbles 16-bit grey.
"""

import base64
import io
import re
from functools import lru_cache

from PIL import Image, ImageCms, ImageOps

RASTER_SIGNATURES = (b"\x89PNG\r\n", b"\xff\xd8\xff")
_JPEG_QUALITY = 90
_RASTER_SOURCE = re.compile(r'(src="data:image/(?:png|jpeg);base64,)([A-Za-z0-9+/=]+)')


def _is_plain(image: Image.Image) -> bool:
    """Tells whether an image can stay as it is. EXIF data never stays: it may tell where a photograph was taken."""
    if image.mode not in ("RGB", "RGBA", "L", "LA"):
        return False
    return not image.getexif() and not image.info.get("icc_profile")


def _in_eight_bits(image: Image.Image) -> Image.Image:
    """Scales 16-bit grey to 8 bits. Pillow's own conversion would clip it."""
    levels = image.convert("I")
    grey = levels.point([level >> 8 for level in range(1 << 16)], "L")
    grey.info.pop("transparency", None)
    if "transparency" in image.info:
        opacities = [255] * (1 << 16)
        opacities[image.info["transparency"]] = 0
        grey.putalpha(levels.point(opacities, "L"))
    return grey


def _in_srgb(image: Image.Image, profile: bytes | None) -> Image.Image:
    """Converts an image to sRGB or grey, without its transparency.

    A profile that is damaged, or is for other colours, is ignored, as viewers do.
    """
    if image.mode in ("1", "L", "LA"):
        return image.convert("L")
    if image.mode != "CMYK":
        image = image.convert("RGB")
    if profile:
        try:
            srgb = ImageCms.createProfile("sRGB")
            return ImageCms.profileToProfile(image, io.BytesIO(profile), srgb, outputMode="RGB") or image
        except ImageCms.PyCMSError:
            pass
    return image.convert("RGB")


@lru_cache(maxsize=8)
def plain_image(content: bytes) -> bytes:
    """Converts an image to the plain form.

    A PNG stays a PNG, and a JPEG a JPEG. One that is plain already keeps its bytes.
    """
    original = Image.open(io.BytesIO(content), formats=("PNG", "JPEG"))
    if _is_plain(original):
        return content
    image = ImageOps.exif_transpose(original)
    if image.mode.startswith("I"):
        image = _in_eight_bits(image)
    if image.has_transparency_data:
        image = image.convert("RGBA")
    plain = _in_srgb(image, original.info.get("icc_profile"))
    if image.mode == "RGBA":
        plain.putalpha(image.getchannel("A"))
    plain.info.clear()

    out = io.BytesIO()
    resolution = {}
    if "dpi" in original.info:
        resolution["dpi"] = original.info["dpi"]
    if original.format == "PNG":
        plain.save(out, "PNG", **resolution)
    else:
        plain.save(out, "JPEG", quality=_JPEG_QUALITY, **resolution)
    return out.getvalue()


def with_plain_images(html: str) -> str:
    """Converts each image inside a page, for Word and HTML, which carry the bytes as they are given."""

    def plain_source(found: re.Match[str]) -> str:
        """Converts the image of one `src` attribute."""
        try:
            return found[1] + base64.b64encode(plain_image(base64.b64decode(found[2]))).decode()
        except (OSError, ValueError):  # a template's own image, which is its author's to mend
            return found[0]

    return _RASTER_SOURCE.sub(plain_source, html)
