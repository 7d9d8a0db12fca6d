"""What can be told without Windows. `scripts/wine` tries the rest."""

import ast
import re
import stat

import pytest
from packaging.markers import Marker

from checks.key_files import read_or_generate
from checks.operation.files import replacing
from tests.installation import ROOT

SYSTEM = ROOT / "checks" / "system"
ONE_SYSTEMS_MODULES = re.compile(
    r"(fcntl|grp|pwd|pty|resource|signal|syslog|termios|tty|gunicorn|msvcrt|winreg|(py)?win32\w*)$"
)
ONE_SYSTEMS_NAMES = re.compile(
    r"os\.(fork|kill|killpg|nice|link|symlink|get(e?[ug]id|sid|pgid|loadavg)|setsid|sched_\w+"
    r"|f?chown|fchmod|statvfs|sysconf|uname|O_TMPFILE|name)$|sys\.platform$|.*NamedTemporaryFile$"
)
UNIX_ARGUMENTS = {"preexec_fn", "pass_fds", "process_group", "start_new_session"}


def unportable(source):
    for node in ast.walk(ast.parse(source)):
        match node:
            case ast.Import(names=names):
                yield from (n.name for n in names if ONE_SYSTEMS_MODULES.match(n.name))
            case ast.ImportFrom(module=str(name), level=0) if ONE_SYSTEMS_MODULES.match(name):
                yield name
            case ast.Attribute(value=ast.Name(id=module), attr=name):
                if ONE_SYSTEMS_NAMES.match(f"{module}.{name}"):
                    yield f"{module}.{name}"
            case ast.keyword(arg=name) if name in UNIX_ARGUMENTS:
                yield name
            case (
                ast.Call(func=ast.Attribute(attr="read_text"), args=[], keywords=[])
                | ast.Call(func=ast.Attribute(attr="write_text"), args=[_], keywords=[])
                | ast.Call(
                    func=ast.Attribute(attr="open"),
                    args=[ast.Constant(value="r" | "w" | "a")],
                    keywords=[],
                )
            ):
                yield "text without an encoding"


@pytest.mark.parametrize(
    "line",
    [
        "import fcntl",
        "from resource import setrlimit",
        "os.nice(1)",
        "run(command, preexec_fn=limit)",
        "path.read_text()",
        "path.write_text(words)",
        "path.open('w')",
    ],
)
def test_what_is_unportable_is_recognised(line):
    assert list(unportable(line))


def test_all_that_differs_stands_in_one_package():
    sources = [*(ROOT / "bearings").rglob("*.py"), *(ROOT / "checks").rglob("*.py")]
    found = [
        (str(path.relative_to(ROOT)), fault)
        for path in sources
        if path.parent != SYSTEM
        for fault in unportable(path.read_text("utf-8"))
    ]
    assert found == []


def offered(name):
    body = ast.parse((SYSTEM / name).read_text("utf-8")).body
    public = [n for n in body if isinstance(n, ast.FunctionDef) and not n.name.startswith("_")]
    (names,) = (n for n in body if ast.unparse(n).startswith("__all__"))
    return ast.literal_eval(names.value), {n.name: ast.unparse(n.args) for n in public}


def test_both_systems_offer_the_same():
    assert offered("windows.py") == offered("unix.py")


@pytest.mark.parametrize(
    ("platform", "expected"),
    [("linux", {"gunicorn"}), ("win32", {"waitress", "pywin32", "tzdata"})],
)
def test_each_system_installs_its_own(platform, expected):
    pins = (ROOT / "scripts" / "requirements" / "run.txt").read_text()
    installed = {
        name
        for name, marker in re.findall(r"^([\w-]+)==\S+ (?:; (.*) )?\\$", pins, re.MULTILINE)
        if not marker or Marker(marker).evaluate({"sys_platform": platform})
    }
    assert installed & {"gunicorn", "waitress", "pywin32", "tzdata"} == expected


def test_a_key_is_private_and_the_first_one_stays(tmp_path):
    path = tmp_path / "Büro Müller" / "keys" / "key"

    def lose_the_race():
        assert read_or_generate(path, lambda: b"first") == b"first"
        return b"second"

    assert read_or_generate(path, lose_the_race) == b"first"
    assert list(path.parent.iterdir()) == [path]
    modes = [stat.S_IMODE(one.stat().st_mode) for one in (path, *path.parents[:2])]
    assert modes == [0o600, 0o700, 0o700]


def test_a_failed_draft_leaves_the_old_file_and_nothing_else(tmp_path):
    target = tmp_path / "out"
    with replacing(target) as draft:
        draft.write_bytes(b"old")
    with pytest.raises(ZeroDivisionError), replacing(target) as draft:
        draft.write_bytes(b"half"), 1 / 0
    assert [path.read_bytes() for path in tmp_path.iterdir()] == [b"old"]
