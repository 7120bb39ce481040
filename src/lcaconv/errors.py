"""The errors that lcaconv raises."""


class LcaconvError(Exception):
    """The base of every error that lcaconv raises on purpose."""


class UsageError(LcaconvError):
    """An option or argument is wrong. Nothing was written."""


class InputError(LcaconvError):
    """An input cannot be read. The message names the file and, where known, line, field and value."""


class OutputError(LcaconvError):
    """The output cannot be written. An existing output is left as it was."""
