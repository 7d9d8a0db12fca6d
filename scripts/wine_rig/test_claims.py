"""What docs/operating.md says of Windows. Figures and texts are compared with this machine's."""

import json
import re
import socket
import stat
import subprocess
from urllib.error import HTTPError
from urllib.request import urlopen

import pikepdf
import pytest

from tests import pdf
from tests.examples import S65, example
from tests.installation import PATIENCE, Installation, wait_for
from tests.office import audit, call, open_office, signed_in
from tests.thermal.cases import WALLED
from tests.visitor import form_fields

from . import machine
from .programs import WindowsInstallation

CASE = example(S65, row={"name": "Träger ψ₀"})
REQUEST = {"kind": "support", "product": "s65", "loads": [{"f_k": 590, "alpha_a": 19, "u": 6.2}]}
ADVICE = "pacman -S --noconfirm mingw-w64-ucrt-x86_64-pango"


@pytest.fixture
def linux(tmp_path):
    return Installation(tmp_path / "data")


def saved(desk, data, name="Auflager Süd.json"):
    (desk / name).write_text(json.dumps(data, ensure_ascii=False), "utf-8")
    return name


def rounded(text):
    return json.loads(text, parse_float=lambda number: f"{float(number):.5g}")


def is_private(path):
    """Wine keeps an access list as a file mode, and gives the group the user's rights."""
    return not path.stat().st_mode & stat.S_IRWXO


def test_this_is_windows_with_cp1252_and_umlauts(desk):
    code = "import sys, tempfile; print(sys.platform, sys.stdout.encoding, tempfile.gettempdir())"
    assert machine.wine(machine.PYTHON, "-c", code).startswith(
        f"win32 cp1252 C:\\users\\{machine.USER}\\"
    )
    assert "No broken requirements" in machine.wine(
        machine.PYTHON, "-m", "pip", "check", PYTHONPATH=""
    )


@pytest.mark.parametrize(("name", "data"), [("check", CASE), ("size", REQUEST), ("heat", WALLED)])
def test_a_command_gives_the_same_figures_without_pango(windows, linux, desk, name, data):
    file, options = saved(desk, data), ["--language", "de"]
    there = windows(pango=False).run(name, file, "--json", *options)
    assert rounded(there) == rounded(linux.run(name, desk / file, "--json", *options))
    report = windows(pango=False).run(name, file, *options)
    assert re.search("[äöü]", report)
    assert "\\u" not in report


def test_a_console_shows_every_sign(windows, desk):
    console = windows().in_console("check", saved(desk, CASE), "--language", "de")
    assert console.process.wait(PATIENCE) == 0
    wait_for(lambda: "Träger ψ₀" in console.output and "≤" in console.output, "the report")


def test_a_closed_pipe_keeps_the_verdict(windows, desk):
    name, installation = saved(desk, [CASE] * 100), windows()
    with subprocess.Popen(
        installation.command("check", name, "--json"),
        env=installation.environment,
        cwd=desk,
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
    ) as process:
        process.stdout.close()
        assert (process.stderr.read(), process.wait()) == (b"", 0)


def test_a_sheet_reads_the_same(windows, linux, desk):
    file, options = saved(desk, CASE), ["--language", "de", "--office", "Büro Müller", "--pdf"]
    assert windows().attempt("check", file, *options, "Blatt ä.pdf").returncode == 0
    linux.run("check", desk / file, *options, desk / "linux.pdf")
    there, here = (pdf.text((desk / name).read_bytes()) for name in ("Blatt ä.pdf", "linux.pdf"))
    assert "Büro Müller" in there
    assert there == here
    fonts = subprocess.check_output(["pdffonts", desk / "Blatt ä.pdf"], text=True).splitlines()[2:]
    assert {"+Inter" in font for font in fonts} == {True}


def test_without_pango_a_command_says_how_to_get_it(windows, desk):
    done = windows(pango=False).attempt("check", saved(desk, CASE), "--json", "--pdf", "no.pdf")
    assert (done.returncode, json.loads(done.stdout)["verdict"]) == (2, "pass")
    assert ADVICE in done.stderr
    assert not (desk / "no.pdf").exists()


def test_the_demo_is_made_without_pango(windows):
    done = windows("Ohne Pango", pango=False).attempt("demo")
    assert (done.returncode, ADVICE in done.stderr) == (0, True)


def test_demo_backup_restore_and_verify(windows, linux, desk):
    first, second = windows("Erste Ablage"), windows("Zurück geholt")
    first.run("demo", "--language", "de")
    for _again in range(2):
        first.run("backup", "Sicherung März.zip")
    second.run("restore", "Sicherung März.zip")
    linux.run("restore", desk / "Sicherung März.zip")
    sheet = desk / "Blatt ö.pdf"
    linux.python(f"open({str(sheet)!r}, 'wb').write(IssuedSheet.objects.last().pdf)")
    assert "Unchanged" in second.run("verify", sheet.name)
    sheet.write_bytes(sheet.read_bytes() + b" ")
    assert second.attempt("verify", sheet.name).returncode == 1

    second.run("export", "demo", "Übergabe.zip")
    assert not is_private(desk / "Übergabe.zip")
    assert is_private(desk / "Sicherung März.zip")
    for folder in (first.folder, second.folder):
        keys = [folder / "keys" / name for name in ("", "secret-key", "seal.pem")]
        assert all(map(is_private, [folder, *keys]))


def test_two_commands_that_start_together_migrate_in_turn(windows):
    installation = windows("Zugleich")
    consoles = [installation.in_console("import", "none.zip") for _ in range(2)]
    for console in consoles:
        console.process.wait(5 * PATIENCE)
        wait_for(lambda: console.output, "its answer")  # noqa: B023
        assert "cannot read none.zip" in console.output


@pytest.fixture(scope="module")
def office(desk):
    return open_office(WindowsInstallation(desk), prepared=3)


def workers(server):
    return {pid for pid, command in server.processes().items() if "manage worker" in command}


def finished_job(visitor):
    job = visitor.address
    assert job.startswith("/jobs/")
    return wait_for(lambda: "<progress" not in (page := visitor.get(job)) and page, "the job", 1)


def test_without_pango_pages_work_and_pdfs_explain(windows, office):
    server = windows(pango=False).serve("--workers", 1)
    assert ADVICE in server.output
    checker = signed_in(server, office, "checker")
    assert checker.api("POST", "/check", CASE)["verdict"] == "pass"
    for ask in (
        lambda: checker.api("POST", "/draft", CASE),
        lambda: checker.request(f"/projects/{office['id']}/bill.pdf"),
    ):
        with pytest.raises(HTTPError) as refusal:
            ask()
        assert refusal.value.code == 503
        assert ADVICE in refusal.value.read().decode()
    checker.submit(f"/projects/{office['id']}/issue/")
    assert ADVICE in finished_job(checker)


def test_serve_issues_binds_and_stops_on_ctrl_c(windows, office):
    installation, project = windows(), f"/projects/{office['id']}"
    server = installation.serve()
    first = workers(server)
    assert len(first) == 2
    server.kill("manage worker")
    wait_for(lambda: len(workers(server) - first) == 2, "new workers")

    with urlopen(f"{server.url}/static/css/base.css") as style:
        assert style.headers.get_content_type() == "text/css"
    checker = signed_in(server, office, "checker")
    checker.submit(f"{project}/issue/")
    assert "Issued: 3 of 3" in finished_job(checker)
    book = checker.send(f"{project}/book/", form_fields(checker.get(f"{project}/book/")))
    assert "S-2" in pdf.text(book)

    taken = installation.attempt("serve", "--port", server.url.rpartition(":")[2])
    assert (taken.returncode, "Try --port" in taken.stderr) == (2, True)
    installation.run("backup", "Im Betrieb.zip")

    server.press_ctrl_c()
    assert server.process.wait(PATIENCE) == 0
    assert server.processes() == {}
    assert not re.search("Traceback|did not end in time", server.output)
    assert [position["sheets"] for position in call(installation, audit).values()] == [1, 1, 1]


def test_nothing_outlives_a_killed_server(windows, office):
    server = windows().serve()
    assert len(server.processes()) == 4
    server.kill(" serve ")
    wait_for(lambda: not server.processes(), "its processes to end")
    with pytest.raises(ConnectionRefusedError):
        socket.create_connection(("127.0.0.1", int(server.url.rpartition(":")[2])))


def test_a_page_of_a_pdf_becomes_a_sketch(windows, desk, office):
    with pikepdf.new() as document:
        document.add_blank_page()
        document.save(desk / "Skizze.pdf")
    code = "print(redraw(open('Skizze.pdf', 'rb').read())[1:4].decode())"
    assert windows().python(f"from checks.projects.sketches.images import redraw; {code}") == "PNG"


def test_open_asks_for_the_default_browser(windows, office, tmp_path):
    browser, opened = tmp_path / "xdg-open", tmp_path / "opened"  # Wine hands the address on.
    browser.write_text(f'#!/bin/sh\necho "$1" >{opened}\n')
    browser.chmod(0o755)
    installation = windows()
    installation.environment["PATH"] = f"{tmp_path}:{installation.environment['PATH']}"
    server = installation.serve("--open", "--workers", 0)
    assert (
        wait_for(lambda: opened.exists() and opened.read_text(), "the browser")
        == f"{server.url}/\n"
    )
