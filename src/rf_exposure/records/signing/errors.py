"""The one error of signing that a caller may want to tell from the others."""

from rf_exposure.findings import InputError


class WrongPassphrase(InputError):
    """The passphrase does not open a key file that otherwise looks sound. Asking again may help."""
