import gzip
import io
import zipfile

import pytest

from octt.support.archives import holds

SECRET = b"0123456789abcdef"


def zipped(content):
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("empty.txt", "")
        archive.writestr("log.txt", content)
    return file.getvalue()


@pytest.mark.parametrize("pack", [bytes, gzip.compress, zipped])
def test_text_is_found_across_chunks_and_inside_archives(pack):
    filler = b"x" * (2**20 - 5)
    assert holds(io.BytesIO(pack(filler + SECRET)), [SECRET])
    assert not holds(io.BytesIO(pack(filler + SECRET[:-1])), [SECRET])


@pytest.mark.parametrize("pack", [gzip.compress, zipped])
def test_a_broken_archive_holds_nothing(pack):
    assert not holds(io.BytesIO(pack(SECRET)[:14]), [SECRET])
