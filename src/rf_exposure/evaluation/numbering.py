"""Prepares a case's modes to be judged, with their numbers and the lab's judgements."""

from dataclasses import replace

from rf_exposure.model import Case


def numbered(case: Case) -> Case:
    """Gives each mode its number and the judgements that hold for it: the case's own before the lab's.

    The numbers are set here too, because a program may have built the case itself.
    """
    number = 0
    transmitters = []
    for transmitter in case.transmitters:
        recorded = (*case.judgements, *case.lab.judgements)
        judgements = tuple(one for one in recorded if one.transmitter in (None, transmitter.typed_name))
        modes = []
        for mode in transmitter.modes:
            number += 1
            unchanged = (mode.number, mode.judgements) == (number, judgements)
            if not unchanged:
                mode = replace(mode, number=number, judgements=judgements)
            modes.append(mode)
        transmitters.append(replace(transmitter, modes=tuple(modes)))
    prepared = replace(case, transmitters=tuple(transmitters))
    if prepared.transmitters == case.transmitters:
        return case
    return prepared
