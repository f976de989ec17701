"""The exceptions that Fire Focus raises on purpose."""


class InputError(ValueError):
    """Input that cannot be used. The message is for the user: it names the value and the cause."""


class CancelledError(Exception):
    """The user stopped the run."""
