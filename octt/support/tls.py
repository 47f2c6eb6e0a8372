"""What `ssl` lacks, for the harness and the simulators alike. Nothing here judges."""

import ssl
import tempfile
from pathlib import Path

# The suites that Part 2 requires (A00.FR.318), by their OpenSSL names. Python's default list lacks the last two.
ECDSA_SUITES = "ECDHE-ECDSA-AES128-GCM-SHA256:ECDHE-ECDSA-AES256-GCM-SHA384"
RSA_SUITES = "AES128-GCM-SHA256:AES256-GCM-SHA384"


def load_identity(context: ssl.SSLContext, chain: str, key: str) -> None:
    """Gives the context a certificate chain and its key, both PEM. `ssl` reads them only from a file."""
    with tempfile.TemporaryDirectory(prefix="octt-") as folder:  # readable by its owner only
        path = Path(folder) / "identity.pem"
        path.write_text(f"{chain}\n{key}", encoding="ascii")
        context.load_cert_chain(path)
