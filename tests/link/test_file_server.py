"""The file server over real sockets, with `curl` as the client."""

import asyncio
import os
import shutil
import ssl
import time
from dataclasses import dataclass

import pytest

from octt.config.types import Address
from octt.link.file_server.ftp import FtpServer
from octt.link.file_server.http import HttpServer
from octt.link.file_server.site import Site
from octt.pki.authority import embedded_pki
from octt.support.tls import load_identity

pytestmark = pytest.mark.skipif(not shutil.which("curl"), reason="curl is not installed")

IMAGE = os.urandom(300_000)
LOG = os.urandom(70_000)
LIMIT = 100_000
SLOW = 0.4
on_http = pytest.mark.parametrize("served", ["http", "https"], indirect=True)


@dataclass
class Served:
    url: str
    site: Site
    folder: object
    stored: dict

    @property
    def kept(self):
        return {name: path.read_bytes() for name, path in self.stored.items()}

    async def curl(self, path, *options):
        """The exit code and the output."""
        usual = [
            "-q",
            "--silent",
            "--fail",
            "--path-as-is",
            "--noproxy",
            "*",
            "--max-time",
            "10",
            "--cacert",
            "root.pem",
        ]
        process = await asyncio.create_subprocess_exec(
            "curl", *usual, *options, self.url + path, cwd=self.folder, stdout=asyncio.subprocess.PIPE
        )
        output, _ = await process.communicate()
        return process.returncode, output


@pytest.fixture(params=["http", "https", "ftp"])
async def served(request, tmp_path, monkeypatch):
    site, kept, tls = Site(LIMIT, SLOW), {}, None
    site.downloads["firmware", "image.bin"] = IMAGE
    site.begin_case(kept)
    site.expects_uploads = True
    (tmp_path / "log.txt").write_bytes(LOG)
    (tmp_path / "large.txt").write_bytes(bytes(LIMIT + 1))
    (tmp_path / "root.pem").write_text(embedded_pki().get("csms-root").pem)
    monkeypatch.chdir(tmp_path)
    if request.param == "https":
        tls, credential = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER), embedded_pki().server("127.0.0.1")
        load_identity(tls, credential.pem, credential.key_pem)
    server = FtpServer(site) if request.param == "ftp" else HttpServer(site, tls)
    port = await server.start(Address("127.0.0.1", 0))
    yield Served(f"{request.param}://127.0.0.1:{port}", site, tmp_path, kept)
    await server.stop()
    site.discard_uploads()


async def test_a_download_is_the_image(served):
    assert await served.curl("/firmware/image.bin") == (0, IMAGE)


async def test_a_download_can_be_resumed(served):
    assert await served.curl("/firmware/image.bin", "--continue-at", "1000") == (0, IMAGE[1000:])


async def test_an_upload_is_kept_under_its_name(served):
    assert (await served.curl("/logs/", "--upload-file", "log.txt"))[0] == 0
    assert served.kept == {"1-log.txt": LOG}


@pytest.mark.parametrize("served", ["ftp"], indirect=True)
async def test_ftp_serves_a_client_without_epsv(served):
    assert await served.curl("/firmware/image.bin", "--disable-epsv", "--ftp-method", "nocwd") == (0, IMAGE)


@on_http
@pytest.mark.parametrize("path", ["/logs", "/logs/", "/logs//log.txt"])
async def test_a_form_is_unpacked(served, path):
    assert (await served.curl(path, "--form", "uploadfile=@log.txt"))[0] == 0
    assert served.kept == {"1-log.txt": LOG}


@on_http
async def test_a_plain_post_is_named_by_its_header(served):
    header = 'Content-Disposition: form-data; name="uploadfile"; filename="station.zip"'
    assert (await served.curl("/logs/", "--data-binary", "@log.txt", "--header", header))[0] == 0
    assert served.kept == {"1-station.zip": LOG}


@on_http
async def test_a_file_name_cannot_lead_out_of_the_report(served):
    await served.curl("/logs/", "--form", "uploadfile=@log.txt;filename=../..\\\\up.txt")
    [name] = served.kept
    assert name.endswith("up.txt")
    assert not set(name) & set("/\\")


@on_http
async def test_a_form_without_its_boundary_is_refused(served):
    code, _ = await served.curl("/logs/", "--data-binary", "@log.txt", "--header", "Content-Type: multipart/form-data")
    assert (code, served.kept) == (22, {})


@pytest.mark.parametrize(
    "path",
    ["/log.txt", "/../log.txt", "/firmware/../log.txt", "/firmware/%2e%2e/log.txt", "/firmware/", "/{folder}/log.txt"],
)
async def test_nothing_but_the_image_is_served(served, path):
    code, output = await served.curl(path.format(folder=served.folder.as_posix()))
    assert code != 0
    assert output == b""


@pytest.mark.parametrize(
    "path", ["/new.txt", "/logs/../new.txt", "/firmware/image.bin", "/logs_does_not_exist/new.txt"]
)
async def test_nothing_but_the_log_folder_takes_uploads(served, path):
    assert (await served.curl(path, "--upload-file", "log.txt"))[0] != 0
    assert served.kept == {}
    assert not (served.folder / "new.txt").exists()
    assert await served.curl("/firmware/image.bin") == (0, IMAGE)


async def test_an_oversize_upload_is_refused_and_uses_up_nothing(served):
    assert (await served.curl("/logs/", "--upload-file", "large.txt"))[0] != 0
    assert (await served.curl("/logs/", "--upload-file", "log.txt"))[0] == 0
    assert list(served.kept) == ["1-log.txt"]


@on_http
async def test_an_oversize_form_is_refused(served):
    assert (await served.curl("/logs/", "--form", "uploadfile=@large.txt"))[0] != 0
    assert served.kept == {}


async def test_the_limit_is_on_all_uploads_of_a_case(served):
    codes = [(await served.curl("/logs/", "--upload-file", "log.txt"))[0] for _ in range(2)]
    assert [code == 0 for code in codes] == [True, False]


async def test_slow_transfers_take_their_time_and_succeed(served):
    async def timed(*arguments):
        began = time.monotonic()
        return await served.curl(*arguments), time.monotonic() - began

    download, upload = await asyncio.gather(timed("/slow/firmware/image.bin"), timed("/slow/logs/", "-T", "log.txt"))
    assert (download[0], served.kept) == ((0, IMAGE), {"1-log.txt": LOG})
    assert min(download[1], upload[1]) >= SLOW * 0.9


async def test_an_unreachable_place_hangs_up(served):
    code, _ = await served.curl("/unreachable/firmware/image.bin")
    assert code in (52, 56)  # curl got no answer, as opposed to a refusal


async def test_an_upload_that_no_case_asked_for_is_refused(served):
    served.site.expects_uploads = False
    assert (await served.curl("/logs/", "--upload-file", "log.txt"))[0] != 0
    assert served.kept == {}


@on_http
@pytest.mark.parametrize("header", ["bytes=0-9,20-29", "lines=1-2"])
async def test_a_range_that_is_not_understood_gets_the_whole_file(served, header):
    assert await served.curl("/firmware/image.bin", "--header", f"Range: {header}") == (0, IMAGE)


async def after_half_close(served, request):
    reader, writer = await asyncio.open_connection("127.0.0.1", int(served.url.rpartition(":")[2]))
    writer.write(request)
    writer.write_eof()
    answer = await asyncio.wait_for(reader.read(), 10)
    writer.close()
    return answer


@pytest.mark.parametrize("served", ["http"], indirect=True)
async def test_a_client_that_closes_its_side_is_answered_if_its_request_is_whole(served):
    assert (await after_half_close(served, b"GET /firmware/image.bin HTTP/1.1\r\nHost: h\r\n\r\n")).endswith(IMAGE)
    upload = b"PUT /logs/%b HTTP/1.1\r\nHost: h\r\nContent-Length: %d\r\n\r\nabc"
    assert (await after_half_close(served, upload % (b"whole", 3))).startswith(b"HTTP/1.1 200")
    assert await after_half_close(served, upload % (b"cut", 9)) == b""
    assert served.kept == {"1-whole": b"abc"}


@pytest.mark.parametrize("served", ["ftp"], indirect=True)
@pytest.mark.parametrize("command", ["MODE S", "STRU F", "EPSV 1", "EPSV ALL", "*MODE B", "*EPSV 2"])
async def test_ftp_takes_what_every_server_must_and_survives_the_rest(served, command):
    assert await served.curl("/firmware/image.bin", "--quote", command) == (0, IMAGE)
