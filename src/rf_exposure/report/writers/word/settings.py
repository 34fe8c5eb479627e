"""What the document asks of Word when it is opened."""

from typing import Any

from docx.oxml.ns import qn

from rf_exposure.report.writers.word.elements import element, remove

# The end of the schema's sequence of settings. Extensions, in other namespaces, follow it.
_LAST_SETTINGS = (
    "updateFields",
    "hdrShapeDefaults",
    "footnotePr",
    "endnotePr",
    "compat",
    "docVars",
    "rsids",
    "attachedSchema",
    "themeFontLang",
    "clrSchemeMapping",
    "doNotIncludeSubdocsInStats",
    "doNotAutoCompressPictures",
    "forceUpgrade",
    "captions",
    "readModeInkLockDown",
    "smartTagType",
    "shapeDefaults",
    "doNotEmbedSmartTags",
    "decimalSymbol",
    "listSeparator",
)


def _set(document: Any, name: str, content: str = "", attributes: str = "") -> None:
    settings = document.settings.element
    setting = element(f"w:{name}", content, attributes)
    remove(settings.findall(setting.tag))
    later_tags = {qn(f"w:{later}") for later in _LAST_SETTINGS[_LAST_SETTINGS.index(name) :]}
    for sibling in settings:
        if sibling.tag in later_tags or sibling.prefix != settings.prefix:
            sibling.addprevious(setting)
            return
    settings.append(setting)


def update_fields_on_opening(document: Any) -> None:
    """Word fills in the fields of headers and footers unasked, but not those of the text."""
    _set(document, "updateFields", attributes='w:val="true"')


def leave_compatibility_mode(document: Any) -> None:
    """Word takes a file that does not say otherwise for one of Word 2007."""
    mode = '<w:compatSetting w:name="compatibilityMode" w:uri="http://schemas.microsoft.com/office/word" w:val="15"/>'
    _set(document, "compat", mode)
