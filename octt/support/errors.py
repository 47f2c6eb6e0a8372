"""The error for input that the user can mend."""

import difflib
from collections.abc import Iterable


class UsageError(Exception):
    """A wrong call, configuration or script. It is shown as one message, and the exit code is 2."""


def suggest(name: object, valid: Iterable[str]) -> str:
    """A sentence naming the valid name nearest to `name`, with a leading space; or nothing."""
    by_folded = {option.casefold(): option for option in valid}
    nearest = difflib.get_close_matches(str(name).casefold(), by_folded, n=1, cutoff=0.6)
    if nearest:
        return f" Did you mean {by_folded[nearest[0]]}?"
    if 0 < len(by_folded) <= 12:
        return f" Valid: {', '.join(by_folded.values())}."
    return ""
