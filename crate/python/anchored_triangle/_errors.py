"""What the package raises, and what it warns of."""

import inspect
import reprlib
import warnings
from numbers import Integral


class Error(ValueError):
    """Bad input. Its `code` is the same in every release, and the same as in JavaScript."""

    def __init__(self, code: str, message: str) -> None:
        super().__init__(code, message)
        self.code = code

    def __str__(self) -> str:
        return str(self.args[1])


class Note(UserWarning):
    """Something that was assumed, or is not as it was asked for."""


def note(sentence: str) -> None:
    """Warns at the user's own line."""
    frame, level = inspect.currentframe(), 1
    while frame and frame.f_globals.get("__package__") == __package__:
        frame, level = frame.f_back, level + 1
    warnings.warn(sentence, Note, stacklevel=level)


def whole(value: object, least: int, name: str, code: str) -> int:
    """Beyond 32 bits, one count is as good as another: none of them is ever reached."""
    # Asking about `int` first is quicker than asking about the abstract class.
    if not isinstance(value, (int, Integral)) or isinstance(value, bool) or int(value) < least:
        shown = reprlib.repr(value)
        raise Error(code, f"{name}: {shown} is not an int of at least {least}")
    return min(int(value), 2**32 - 1)
