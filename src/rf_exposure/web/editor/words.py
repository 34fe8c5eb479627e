"""Findings in the words of the page, which has labels and controls where a case file has keys and commands."""

import re
from functools import cache

from rf_exposure.findings import Finding
from rf_exposure.rules import registry

CHOICES = {
    "true": "Yes",
    "false": "No",
    "head_body": "Head and body",
    "e_field": "E field",
    "power_density": "Power density",
    "general": "General population",
    "standalone": "Stand-alone report",
    "compact": "Short appendix",
}
_KEYS = {
    "antenna_spacing": "antenna spacing",
    "body_part": "body part",
    "cable_loss": "cable loss",
    "coil_power": "coil power",
    "direct_contact": "direct contact",
    "duty_cycle": "duty cycle",
    "duty_cycle_justification": "duty cycle justification",
    "e_field": "E field",
    "eirp": "EIRP",
    "erp": "ERP",
    "fcc_id": "FCC ID",
    "feed_diameter": "feed diameter",
    "field_strength": "field strength",
    "h_field": "H field",
    "head_body": "head and body",
    "measured_at": "measuring distance",
    "measured_power": "measured power",
    "mobile_only": "mobile only",
    "near_field_justification": "near-field justification",
    "power_density": "power density",
    "power_limits": "power limits (under YAML)",
    "rule_parts": "rule parts",
    "tune_up": "tune-up",
    "wireless_power": "Coil power, Direct contact and Mobile only",
}
# Each is a pattern for words that the command line prints, and what the page says in their place.
_REWORDED = (
    (r"^name is missing from device\.", "The device has no name."),
    (r"^name has no value\.", "The name is blank."),
    (r"^device is missing from the case\.", "The device has no name."),
    (r"^name is missing from transmitters\.", "A transmitter has no name."),
    (r"^power is missing from chains\.", "A chain has no power."),
    (r"^Add (name|device|power)\.|^Give one, or remove the key\.", "Fill it in."),
    (r"^Add transmitters, or transmitters_from\.", "Add a transmitter, or drop a power table on the page."),
    (r"^rules (is|has|lists) .*", "No market is ticked."),
    (r"^(diameter|efficiency) is missing from aperture\.", r"The aperture has no \1."),
    (r"^only leaves no mode for", "The column Only for leaves no mode for"),
    (r"^The case has no simultaneous key, so all", "All"),
    (r"^Allow for it in the case, and then remove it from unsettled\.", "Settle it beside the verdict."),
    (
        r"^This is marked FILL IN: the draft could not settle its rules\.",
        "The file does not say which market it is for.",
    ),
    (
        r"^This is marked FILL IN: the draft could not settle its (\w+)\.",
        r"The file has no \1 here that can be read with certainty.",
    ),
    (r"^Write true or false\.", "Write Yes or No."),
    (r"^Write one of .*\bfcc-mpe\b.*", "Write a market, such as FCC or EU, or a population."),
    (r"^simultaneous lists groups of names\.", "A group of simultaneous transmitters is empty, or is not a list."),
    (r"^Write a list of lists, .*", "Tick its transmitters, or remove the group."),
    (r"\b(report|lab)\.customer\.", "the customer's "),
    (r"\breport\.evaluated\b", "the date of the evaluation"),
    (r"\b(report|lab)\.(?=number|date|name|address)", r"the \1's "),
    (r" is already named on line \d+\.", " is named twice."),
    (r"^simultaneous leaves out (.*)\.$", r"No group of simultaneous transmitters has \1."),
    (r"or write \[.*\] if it works alone\.", "or give it a group of its own if it works alone."),
    (r"such as distance: 20 cm, or distance: min\.", "such as 20 cm, or type min for the minimum separation distance."),
    (r"or gain: max\.", "or type max for the maximum antenna gain."),
    (r"gain: max needs power", "The maximum antenna gain needs a conducted power"),
    (r"such as bandwidth: ", "such as "),
    (r"^Give power, eirp, .*", "Give a conducted power, or add a column for an EIRP, a field or a measured value."),
    (r"Give tune_up, or tune_up: 0 dB", "Give the tune-up tolerance, or 0 dB"),
    (r"Say in duty_cycle_justification", "Say in the column Duty cycle justification"),
    (r"Give e_field and h_field", "Give the measured E field and H field"),
    (r"give it as duty_cycle", "give it as the duty cycle"),
    (r"give it as measured\.", "give its measured value."),
    (r"(in a mode with|say so with) only\.", r"\1 the column Only for."),
    (r" under only\.", " in the column Only for."),
    (r"Check only and rules\.", "Check the column Only for, and the markets."),
    (r"name an exemption rule under rules", "choose an exemption under Name a method instead"),
    (r"Use another rule, or population: \w+\.", "Choose another method or population."),
    (r"or write power_limits: \[\]", "or remove the band's cap under YAML"),
    (r"List them by market, as in rule_parts: .*", "List them by market, under YAML."),
    (r"rf-exposure rules bands lists them; or give a frequency\.", "Write it as in LTE B13, or give a frequency."),
    (r", with rf-exposure review\.", "."),
    (r": rf-exposure review records its answer\.", ": answer it."),
    (r" ?rf-exposure new writes .*", ""),
    (
        r"^.*Check it against the official text, with: .*",
        "Check it against the official text, and record that on the Lab page.",
    ),
    (r"^No warning \S+ arises\.", "A warning is waived that does not arise."),
    (r"the table [a-z0-9-]+ \((.*)\) that are", r"the table “\1” that are"),
    (r"the table [a-z0-9]+-[a-z0-9-]+", "a table of the rule"),
)
# These are mended in the YAML, and so must name its keys.
_ABOUT_THE_YAML = ("yaml", "unknown-key", "wrong-shape")
_QUOTED = re.compile(r"(“[^”]*”)")
_WORD = re.compile(r"(?<![\w./-])[a-z][a-z0-9_-]*(?![\w/-]|\.\w)")
_YAML_TO_TYPE = re.compile(r"\w: [\[{]|\b(skip_rows|decimal_mark|under columns)\b")


def choice_label(value: str) -> str:
    """Gives the words for one of a field's choices."""
    return CHOICES.get(value, value.capitalize())


@cache
def _names() -> dict[str, str]:
    """Gives the words for each key, market and rule."""
    names = dict(_KEYS)
    for market in registry.markets().values():
        names[market.id] = market.authority
        for rule in market.rules.values():
            names[rule.id] = str(rule.heading)
    return names


def in_page_words(text: str) -> str:
    """Rewords a problem or a cure. What it quotes of the user's own text stays as it is."""
    for pattern, words in _REWORDED:
        text = re.sub(pattern, words, text)
    for code in registry.judgement_codes():
        text = text.replace(f" (the judgement {code})", "").replace(f"judgement {code}", "judgement of the lab")
    parts = _QUOTED.split(text)
    for index in range(0, len(parts), 2):
        parts[index] = _WORD.sub(lambda word: _names().get(word[0], word[0]), parts[index])
    return "".join(parts)


def _is_about_the_yaml(finding: Finding) -> bool:
    """Whether the form cannot have caused it. An empty group has the wrong shape, but is made and mended there."""
    return finding.code in _ABOUT_THE_YAML and finding.place.field != "simultaneous"


def problem_of(finding: Finding) -> str:
    """Gives what is wrong. A point to settle keeps its words, since the case knows it by them."""
    if _is_about_the_yaml(finding) or finding.code == "unsettled":
        return finding.problem
    return in_page_words(finding.problem)


def cure_of(finding: Finding) -> str:
    """Gives the cure, as it is carried out on the page."""
    if finding.waived or finding.code == "unsettled":
        return ""
    is_about_the_markets = finding.place.field == "rules" and finding.code != "contradiction"
    if finding.severity == "error" and is_about_the_markets and not finding.cure.startswith("Did you mean"):
        return "Tick a market on the form."
    if _is_about_the_yaml(finding):
        return finding.cure.partition("rf-exposure new")[0].strip()
    cure = in_page_words(finding.cure)
    if _YAML_TO_TYPE.search(cure):
        return f"Under YAML: {finding.cure}"
    return cure
