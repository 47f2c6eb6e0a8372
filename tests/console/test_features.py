"""Saving features changes nothing else in the configuration."""

import pytest

from octt.config.loading import load_config
from octt.console.features import save_features
from octt.support.errors import UsageError

STATION = '# Bay 3\n[station]\nid = "CS001"  # on its label\n'


@pytest.fixture
def saved(tmp_path):
    path = tmp_path / "octt.toml"

    def save(content, changes, bench=None):
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        path.chmod(0o640)
        save_features(load_config(path).on_bench(bench), changes)
        assert path.stat().st_mode & 0o777 == 0o640
        return path.read_bytes().decode()

    return save


@pytest.mark.parametrize(("mark", "end"), [("", "\n"), ("\ufeff", "\r\n")])
def test_comments_and_line_ends_stay(saved, mark, end):
    before = f'{mark}{STATION}[features]  # ours\n"c-13" = true  # says Kim\n"C-14" = true # why\n"C-20" = true\n'
    after = f'{mark}{STATION}[features]  # ours\n"c-13" = false  # says Kim\n# "C-14" = true # why\n"C-09.1" = true\n'
    changes = {"C-13": False, "C-14": None, "C-20": None, "C-09.1": True}
    assert saved(before.replace("\n", end), changes) == after.replace("\n", end)


def test_a_section_is_added(saved):
    assert saved(STATION, {"C-13": True}) == f"{STATION}\n[features]\nC-13 = true\n"


def test_a_new_line_does_not_part_a_comment_from_its_table(saved):
    head, tail = f"{STATION}[features]\n", "\n# The bay's own\n[values]\nevse_id = 1\n"
    assert saved(head + tail, {"C-13": True, "C-14": False}) == f"{head}C-13 = true\nC-14 = false\n{tail}"


def test_a_feature_is_changed_where_its_bench_declares_it(saved):
    text = STATION + '[features]\nC-13 = true\n[[benches]]\nname = "a"\n[[benches]]\nname = "b"\nfeatures.C-13 = true\n'
    assert saved(text, {"C-13": False}, "b") == text.replace(".C-13 = true", ".C-13 = false")


@pytest.mark.parametrize(
    ("content", "name", "words"),
    [(STATION.encode(), "C-999", "no feature C-999"), (STATION.encode("utf-16"), "C-13", "not UTF-8")],
)
def test_what_cannot_be_saved_leaves_the_file_alone(saved, tmp_path, content, name, words):
    with pytest.raises(UsageError, match=words):
        saved(content, {name: True})
    assert (tmp_path / "octt.toml").read_bytes() == content
