"""What the document asks of Word when it is opened."""

from typing import Any

from docx.opc.constants import RELATIONSHIP_TYPE
from docx.oxml.ns import qn

from rf_exposure.report.writers.word.elements import element, relationships_used, remove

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
    """Has Word fill in the fields of the text on opening. Unasked, it does so only for headers and footers."""
    _set(document, "updateFields", attributes='w:val="true"')


def leave_compatibility_mode(document: Any) -> None:
    """Marks the file as one for a current Word. Word takes a file that does not say otherwise for one of Word 2007."""
    mode = '<w:compatSetting w:name="compatibilityMode" w:uri="http://schemas.microsoft.com/office/word" w:val="15"/>'
    _set(document, "compat", mode)


def cut_the_templates_ties(document: Any) -> None:
    """Removes what would lock the report, or have Word look for the template's own template or mailing list."""
    settings = document.settings.element
    for name in ("writeProtection", "documentProtection", "attachedTemplate", "linkStyles", "mailMerge"):
        remove(settings.findall(qn(f"w:{name}")))
    relationships = document.part.part_related_by(RELATIONSHIP_TYPE.SETTINGS).rels
    for unused in set(relationships) - relationships_used(settings):
        del relationships[unused]
