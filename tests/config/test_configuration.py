import pytest

from octt.campaign.target import choose_target
from octt.config.loading import load_config, parse_config
from octt.support.errors import UsageError

STATION = '[station]\nid = "CS001"\n'


def loaded(tmp_path, text, encoding="utf-8"):
    path = tmp_path / "größe.toml"
    path.write_bytes(text.encode(encoding))
    return choose_target(load_config(path), None, (), fast=False)


@pytest.mark.parametrize(
    ("text", "line", "words"),
    [
        (f'{STATION}pasword = "x"', 3, "Did you mean password?"),
        (f"{STATION}[timeout]\nmessage = 3", 3, "Did you mean timeouts?"),
        (f'{STATION}[values]\nauthorization = "remot"', 4, "Did you mean remote?"),
        (f'{STATION}[values]\nvalid_idtoken = {{ id = 100000C01, type = "ISO14443" }}', 4, "quotes"),
        (f'{STATION}[values]\nvalid_idtoken = {{ id = 1000E01, type = "ISO14443" }}', 4, "quotes"),
        (f"{STATION}password = 1234567890123456", 3, "quotes"),
        (f'{STATION}listen = "nowhere"', 3, "127.0.0.1:9000"),
        (f"{STATION}[timeouts]\nmessage = true", 4, "must be a number"),
        (f'{STATION}[operator]\nurl = "http://127.0.0.1:1"', 3, 'kind = "http"'),
        (f'{STATION}[features]\n"C13" = true', 4, "Did you mean C-13?"),
        (f'{STATION}password = {{ env = "OCTT_NOT_SET" }}', 3, "OCTT_NOT_SET is not set"),
        ("[station]\nid = \u201cCS001\u201d", 2, "curly quotes"),
        (f'{STATION}[[benches]]\nname = "a"\n[[benches]]\nname = "b"\nstation.idd = "x"', 7, "Did you mean id?"),
    ],
)
def test_a_mistake_gets_its_line_and_its_cause(tmp_path, text, line, words):
    with pytest.raises(UsageError) as error:
        loaded(tmp_path, text)
    assert f"größe.toml:{line}:" in str(error.value)
    assert words in str(error.value)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "utf-32"])
def test_a_file_as_windows_saves_it(tmp_path, encoding):
    text = f'{STATION}password = "pässwörd-0123456"\n'
    assert loaded(tmp_path, text.replace("\n", "\r\n"), encoding).config == loaded(tmp_path, text).config


def test_a_legacy_code_page_is_refused_and_not_misread(tmp_path):
    with pytest.raises(UsageError, match=r":3: .*UTF-8"):
        loaded(tmp_path, f'{STATION}password = "pässwörd"\n', "cp1252")


def test_a_number_in_quotes_is_understood(tmp_path):
    config = loaded(tmp_path, f'{STATION}security_profile = "1"\n[timeouts]\nmessage = "12"').config
    assert (config.timeouts.message, config.station.security_profile) == (12, 1)


def test_a_secret_from_the_environment(tmp_path, monkeypatch):
    monkeypatch.setenv("BENCH_PASSWORD", "from-the-environment")
    assert (
        loaded(tmp_path, f'{STATION}password = {{ env = "BENCH_PASSWORD" }}').config.station.password
        == "from-the-environment"
    )


def test_it_listens_on_loopback_unless_told_otherwise(tmp_path):
    assert loaded(tmp_path, STATION).config.station.listen.host == "127.0.0.1"


def test_a_bench_is_laid_over_the_shared_tables(tmp_path):
    found = loaded(
        tmp_path, f'{STATION}listen = 9100\n[[benches]]\nname = "a"\n[[benches]]\nname = "b"\nstation.id = "CS002"'
    )
    station = found.on_bench("b").config.station
    assert (found.config.station.id, station.id, station.listen.port) == ("CS001", "CS002", 9100)
    with pytest.raises(UsageError, match="no bench c"):
        found.on_bench("c")


def test_keys_and_keywords_in_another_letter_case_are_understood(tmp_path):
    text = '[Station]\nID = "Aa"\n[values]\nAuthorization = "REMOTE"\n[features]\n"c-13" = true'
    config = parse_config(tmp_path / "octt.toml", text).config
    assert (config.identity, config.values.authorization, config.features) == ("Aa", "remote", {"C-13": True})


def test_one_key_in_two_letter_cases_is_refused(tmp_path):
    with pytest.raises(UsageError, match="ID: unknown key"):
        parse_config(tmp_path / "octt.toml", '[station]\nid = "A"\nID = "B"')
