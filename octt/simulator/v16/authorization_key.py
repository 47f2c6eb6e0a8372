"""An AuthorizationKey is 16 to 20 bytes, written in hexadecimal digits (the security white paper)."""

import string


def is_key(text: str) -> bool:
    return len(text) in range(32, 41, 2) and set(text) <= set(string.hexdigits)


def bytes_of(password: str) -> bytes:
    """Any other password is text."""
    return bytes.fromhex(password) if is_key(password) else password.encode()
