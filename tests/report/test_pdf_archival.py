"""The rules of PDF/A-3b (ISO 19005-3) that a case, a lab's profile or its templates could break."""

import base64
import io
import struct
import zipfile
from xml.etree import ElementTree

import pypdfium2
import pytest
from PIL import Image, ImageCms
from pypdf import PdfReader
from pypdf.generic import ContentStream
from support import SAMPLES, SIMPLE

from rf_exposure import InputError, build_report, load_case
from rf_exposure.records.verifying.verify import verify
from rf_exposure.report.writers.pdf.writing import write_pdf

RED, BLUE, WHITE = (255, 0, 0), (0, 0, 255), (255, 255, 255)
ORIENTATION, CAMERA = 0x0112, 0x0110


def dictionaries(reader):
    """Every one that the catalogue leads to."""
    found, seen, waiting = [], set(), [reader.root_object]
    while waiting:
        item = waiting.pop().get_object()
        if id(item) in seen:
            continue
        seen.add(id(item))
        if isinstance(item, dict):
            found.append(item)
            waiting.extend(item.values())
        elif isinstance(item, list):
            waiting.extend(item)
    return found


def having(reader, key, value):
    return [one for one in dictionaries(reader) if one.get(key) == value]


def assert_images_are_allowed(pdf):
    images = having(PdfReader(io.BytesIO(pdf)), "/Subtype", "/Image")
    assert images
    for image in images:
        assert "/Interpolate" not in image
        assert image["/ColorSpace"] in ("/DeviceRGB", "/DeviceGray") and image["/BitsPerComponent"] == 8


@pytest.fixture(scope="module")
def report(tmp_path_factory):
    """A draft with a logo, contents, a link, and tables whose names are not ASCII."""
    folder = tmp_path_factory.mktemp("archival")
    for name in ("功率.csv", "zulu é.csv"):
        (folder / name).write_text("Mode,Frequency (MHz),Power (dBm),Tune-up (dB),Gain (dBi)\nb,2412,20,0,3\n")
    (folder / "logo.png").write_bytes((SAMPLES / "lab/logo.png").read_bytes())
    (folder / "a.yaml").write_text(
        "device: {name: Radio <&> é}\ndistance: 20 cm\n"
        "report: {draft: true, date: 2026-03-04, form: standalone}\nlab: {name: Läb & Co, logo: logo.png}\n"
        "transmitters:\n  - {name: A, modes_from: 功率.csv}\n  - {name: B, modes_from: zulu é.csv}\n",
        "utf-8",
    )
    return build_report(folder / "a.yaml", folder)[0]


def test_the_file_has_an_identifier_an_output_intent_and_no_lock(report):
    content, reader = report.read_bytes(), PdfReader(report)
    header, comment = content.split(b"\n")[:2]
    assert header == b"%PDF-1.7" and min(comment[1:5]) > 127 and content.rstrip().endswith(b"%%EOF")
    assert len(reader.trailer["/ID"]) == 2 and all(reader.trailer["/ID"]) and "/Encrypt" not in reader.trailer
    (intent,) = reader.root_object["/OutputIntents"]
    profile = intent["/DestOutputProfile"].get_data()
    assert (intent["/S"], profile[12:20]) == ("/GTS_PDFA1", b"mntrRGB ")
    assert_images_are_allowed(content)


def test_the_xmp_metadata_claims_pdf_a_3b_and_agrees_with_the_info(report):
    reader = PdfReader(report)
    xmp = {}
    for description in ElementTree.fromstring(reader.root_object["/Metadata"].get_data()).findall(".//{*}Description"):
        named = [*description.attrib.items(), *((one.tag, "".join(one.itertext())) for one in description)]
        xmp |= {name.rpartition("}")[2]: value for name, value in named}
    assert (xmp["part"], xmp["conformance"], xmp["creator"]) == ("3", "B", "Läb & Co")
    assert xmp["CreateDate"] == "2026-03-04T00:00:00Z" and "Radio <&> é" in xmp["title"]
    assert reader.metadata == {
        "/Title": xmp["title"],
        "/Author": xmp["creator"],
        "/Creator": xmp["CreatorTool"],
        "/Producer": xmp["Producer"],
        "/CreationDate": "D:20260304000000Z",
    }


def test_every_font_is_embedded_and_no_page_shows_the_missing_glyph(report):
    reader = PdfReader(report)
    descriptors = having(reader, "/Type", "/FontDescriptor")
    assert len(descriptors) == len(having(reader, "/Subtype", "/Type0")) > 1
    assert all(one["/FontFile2"].get_data().startswith(b"\x00\x01\x00\x00") for one in descriptors)
    assert all("/CIDToGIDMap" in one for one in having(reader, "/Subtype", "/CIDFontType2"))
    glyphs = set()
    for page in reader.pages:
        for operands, operator in ContentStream(page["/Contents"], reader, "bytes").operations:
            if operator == b"TJ":
                shown = b"".join(part for part in operands[0] if isinstance(part, bytes))
                glyphs.update(struct.unpack(f">{len(shown) // 2}H", shown))
    assert len(glyphs) > 50 and 0 not in glyphs


def test_links_are_printable_and_nothing_runs(report):
    reader = PdfReader(report)
    assert {one["/F"] for one in having(reader, "/Type", "/Annot")} == {4}
    assert not any(one.keys() & {"/AA", "/JS", "/JavaScript", "/OpenAction"} for one in dictionaries(reader))


def test_the_draft_mark_is_transparent_in_the_normal_way(report):
    everything = dictionaries(PdfReader(report))
    assert any(0 < one.get("/ca", 1) < 0.5 for one in everything)
    assert {one.get("/BM", "/Normal") for one in everything} == {"/Normal"}
    assert not any(one.keys() & {"/TR", "/TR2", "/HTP"} for one in everything)


def test_embedded_files_are_sorted_typed_and_associated_once(report):
    root = PdfReader(report).root_object
    names = root["/Names"]["/EmbeddedFiles"]["/Names"]
    keys, files = names[::2], [one.get_object() for one in names[1::2]]
    assert keys == sorted(keys) and "".join(keys).isascii()
    assert [(one["/UF"], one["/EF"]["/F"]["/Subtype"]) for one in files] == [
        ("case.yaml", "/application/yaml"),
        ("results.json", "/application/json"),
        ("rf-exposure.json", "/application/json"),
        ("table-1-功率.csv", "/text/csv"),
        ("table-2-zulu é.csv", "/text/csv"),
    ]
    assert all(one["/F"] and one["/AFRelationship"] == "/Data" for one in files)
    assert all("/ModDate" in one["/EF"]["/F"]["/Params"] for one in files)
    assert sorted(one.idnum for one in root["/AF"]) == sorted(one.idnum for one in names[1::2])
    assert verify(report).differences == []


def halves(mode, left, right, kind, palette=None, **options):
    image = Image.new(mode, (64, 32), left)
    image.paste(Image.new(mode, (32, 32), right), (32, 0))
    if palette:
        image.putpalette(palette)
    out = io.BytesIO()
    image.save(out, kind, **options)
    return out.getvalue()


def exif(tag, value):
    data = Image.Exif()
    data[tag] = value
    return data


def profile_with_red_and_blue_exchanged():
    srgb = ImageCms.ImageCmsProfile(ImageCms.createProfile("sRGB")).tobytes()
    return srgb.replace(b"rXYZ", b"?XYZ").replace(b"bXYZ", b"rXYZ").replace(b"?XYZ", b"bXYZ")


def data_url(content, media_type="image/png"):
    return f"data:{media_type};base64,{base64.b64encode(content).decode()}"


def page_of(html, css=""):
    page = "@page { size: 64px 64px; margin: 0 } body { margin: 0 } img { display: block; width: 64px; height: 64px }"
    return write_pdf((html, {}, {}), page + css, None)


def assert_corners(pdf, top_left, bottom_right):
    drawn = pypdfium2.PdfDocument(pdf)[0].render().to_pil().convert("RGB")
    assert drawn.getpixel((8, 8)) == pytest.approx(top_left, abs=8)
    assert drawn.getpixel((40, 40)) == pytest.approx(bottom_right, abs=8)


PICTURES = {
    "plain": (halves("RGB", RED, BLUE, "PNG"), RED, BLUE),
    "alpha": (halves("RGBA", (*RED, 255), (*BLUE, 0), "PNG"), RED, WHITE),
    "grey alpha": (halves("LA", (0, 255), (0, 0), "PNG"), (0, 0, 0), WHITE),
    "palette": (halves("P", 0, 1, "PNG", palette=[*RED, *BLUE]), RED, BLUE),
    "clear palette": (halves("P", 0, 1, "PNG", palette=[*RED, *BLUE], transparency=1), RED, WHITE),
    "one bit": (halves("1", 0, 1, "PNG"), (0, 0, 0), WHITE),
    "16 bits": (halves("I;16", 0x4000, 0xC000, "PNG"), (64,) * 3, (192,) * 3),
    "clear 16 bits": (halves("I;16", 0x4000, 0x8000, "PNG", transparency=0x8000), (64,) * 3, WHITE),
    "progressive": (halves("RGB", RED, BLUE, "JPEG", progressive=True), RED, BLUE),
    "grey": (halves("L", 64, 192, "JPEG"), (64,) * 3, (192,) * 3),
    "cmyk": (halves("CMYK", (0, 255, 255, 0), (255, 255, 0, 0), "JPEG"), RED, BLUE),
    "upside down": (halves("RGB", RED, BLUE, "JPEG", exif=exif(ORIENTATION, 3)), BLUE, RED),
    "on its side": (halves("RGB", RED, BLUE, "JPEG", exif=exif(ORIENTATION, 8)), BLUE, RED),
    "profile": (halves("RGB", RED, BLUE, "JPEG", icc_profile=profile_with_red_and_blue_exchanged()), BLUE, RED),
    "damaged profile": (halves("RGB", RED, BLUE, "PNG", icc_profile=b"none"), RED, BLUE),
}


@pytest.mark.parametrize("kind", PICTURES)
def test_any_picture_is_allowed_and_looks_as_it_should(kind):
    content, top_left, bottom_right = PICTURES[kind]
    pdf = page_of(f'<img src="{data_url(content)}">')
    assert_images_are_allowed(pdf)
    assert_corners(pdf, top_left, bottom_right)


CMYK = data_url(PICTURES["cmyk"][0], "image/jpeg")
IN_SVG = f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 64 32"><image width="64" href="{CMYK}"/></svg>'


@pytest.mark.parametrize(
    ("html", "css"),
    [
        (f'<img src="{data_url(IN_SVG.encode(), "image/svg+xml")}">', ""),
        ("<p></p>", f"html {{ background: url({CMYK}); image-rendering: auto }}"),
    ],
    ids=["inside an SVG", "from a stylesheet"],
)
def test_so_is_one_that_no_img_names(html, css):
    assert_images_are_allowed(page_of(html, css))


def test_a_photograph_does_not_bring_its_camera_s_notes():
    photograph = halves("RGB", RED, BLUE, "JPEG", exif=exif(CAMERA, "Private phone"))
    assert b"Private phone" in photograph and b"Private phone" not in page_of(f'<img src="{data_url(photograph)}">')


def test_a_stylesheet_s_cmyk_colour_is_refused():
    with pytest.raises(InputError, match="device-cmyk"):
        page_of("<p></p>", "html { background: device-cmyk(0 1 1 0) }")


def logo_of(content, folder):
    (folder / "logo").write_bytes(content)
    (folder / "a.yaml").write_text(SIMPLE + "lab: {logo: logo}\n")
    return load_case("a.yaml").lab.logo


def test_word_gets_a_photograph_upright_too(folder):
    logo_of(PICTURES["on its side"][0], folder)
    word = zipfile.ZipFile(build_report("a.yaml", "out", "docx")[0])
    (photograph,) = [Image.open(word.open(name)) for name in word.namelist() if name.endswith((".jpg", ".jpeg"))]
    assert photograph.size == (32, 64) and not photograph.getexif()


def test_a_phone_s_photograph_may_have_a_film_after_it(folder):
    assert logo_of(PICTURES["grey"][0] + b"ftypmp42\xff\xda", folder).media_type == "image/jpeg"


@pytest.mark.parametrize(
    "content",
    [
        halves("RGB", RED, BLUE, "JPEG", exif=exif(CAMERA, b"\xff\xda\xff\xd9"))[:-20],
        PICTURES["plain"][0][:50] + bytes(8) + PICTURES["plain"][0][58:],
    ],
    ids=["cut short", "changed"],
)
def test_a_damaged_picture_is_refused(content, folder):
    with pytest.raises(InputError, match="not a whole"):
        logo_of(content, folder)


def test_a_picture_too_large_to_decode_is_refused(folder, monkeypatch):
    monkeypatch.setattr(Image, "MAX_IMAGE_PIXELS", 64 * 32 - 1)
    with pytest.raises(InputError, match="too many pixels"):
        logo_of(PICTURES["plain"][0], folder)
