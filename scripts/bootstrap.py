"""Makes a bare clone ready: system packages, a virtual environment and the pinned dependencies.

`bootstrap.py run` installs what serving needs, `dev` what the tests need as well, and `benchmark`
and `wine` what those scripts add. It uses the standard library alone, and repeats no work.
"""

import ctypes.util
import hashlib
import importlib.util
import os
import shlex
import shutil
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
VENV = ROOT / ".venv"
ON_WINDOWS = sys.platform == "win32"
PYTHON = VENV / "Scripts" / "python.exe" if ON_WINDOWS else VENV / "bin" / "python"
MSYS2 = Path("C:/msys64")  # Where WeasyPrint looks for Pango.
PANGO = {
    "libpango-1.0-0": "pango-1.0",
    "libpangoft2-1.0-0": "pangoft2-1.0",
    "libharfbuzz-subset0": "harfbuzz-subset",
}
HOMEBREW = {"libpango-1.0-0": "pango", "poppler-utils": "poppler", "postgresql": "postgresql"}


def has_library(name: str) -> bool:
    return bool(
        ctypes.util.find_library(name) or list(Path("/opt/homebrew/lib").glob(f"lib{name}*"))
    )


def missing_packages(profile: str) -> list[str]:
    """By their Debian names."""
    present = {
        f"python3.{sys.version_info.minor}-venv": importlib.util.find_spec("ensurepip"),
        **{package: has_library(library) for package, library in PANGO.items()},
    }
    if profile != "run":
        present |= {
            "chromium": os.environ.get("CHROMIUM") or shutil.which("chromium"),
            "poppler-utils": shutil.which("pdfsig") and shutil.which("pdftotext"),
            "postgresql": shutil.which("initdb")
            or list(Path("/usr/lib/postgresql").glob("*/bin/initdb")),
        }
    if profile == "wine":
        present |= {"wine": shutil.which("wine"), "binutils": shutil.which("ld")}
        present["wine64"] = Path("/usr/lib/wine/wine64").exists()
    return [package for package, found in present.items() if not found]


def may_install() -> list[str] | None:
    """The prefix with which apt-get runs without asking for a password, if there is one."""
    if not shutil.which("apt-get"):
        return None
    if os.geteuid() == 0:
        return []
    if (
        shutil.which("sudo")
        and subprocess.run(["sudo", "-n", "true"], capture_output=True).returncode == 0
    ):
        return ["sudo", "-n"]
    return None


def install_system_packages(profile: str) -> None:
    if not (packages := missing_packages(profile)):
        return
    install = ["apt-get", "install", "--yes", "--no-install-recommends", *packages]
    if (prefix := may_install()) is not None:
        say(f"Installing {', '.join(packages)}")
        quiet = [*prefix, "env", "DEBIAN_FRONTEND=noninteractive"]
        subprocess.run([*quiet, "apt-get", "update", "-qq"], stdout=sys.stderr)
        if subprocess.run([*quiet, *install, "-qq"], stdout=subprocess.DEVNULL).returncode == 0:
            return
    if sys.platform == "darwin":
        formulas = " ".join(HOMEBREW[package] for package in packages if package in HOMEBREW)
        advice = f"brew install {formulas}  (and for the tests, a browser's path in CHROMIUM)"
    else:
        advice = f"sudo apt-get update && sudo {shlex.join(install)}"
    if profile == "run" and set(packages) <= set(PANGO):
        say(f"For PDFs, system packages are missing. Install them with:\n\n  {advice}\n")
        return
    sys.exit(f"System packages are missing. Install them, then run this again:\n\n  {advice}\n")


def install_pango_into_msys2() -> None:
    """Without MSYS2, `serve` says how to get both."""
    bash = MSYS2 / "usr" / "bin" / "bash.exe"
    if bash.exists() and not list(MSYS2.glob("*/bin/libpangoft2*.dll")):
        say(f"Installing Pango into {MSYS2}")
        install = "pacman -S --noconfirm mingw-w64-ucrt-x86_64-pango"
        subprocess.run([bash, "-lc", install], stdout=sys.stderr)


def install_python_packages(profile: str) -> None:
    requirements = ROOT / "scripts" / "requirements" / f"{profile}.txt"
    inputs = requirements.read_bytes() + (ROOT / "pyproject.toml").read_bytes() + bytes(ROOT)
    fingerprint = hashlib.sha256(inputs).hexdigest()
    stamp = VENV / f"installed-{profile}"
    if PYTHON.exists() and stamp.exists() and stamp.read_text() == fingerprint:
        return
    say("Installing the Python packages into .venv")
    if not (PYTHON.exists() and PYTHON.with_stem("pip").exists()):
        run(sys.executable, "-m", "venv", "--clear", VENV)
    pip = (PYTHON, "-m", "pip", "install", "--quiet", "--disable-pip-version-check")
    run(*pip, "--require-hashes", "--no-deps", "--requirement", requirements)
    run(*pip, "--no-deps", "--no-build-isolation", "--editable", ROOT)
    if ON_WINDOWS:
        # The path is written in UTF-8, but older Pythons read it in cp1252 and lose an umlaut.
        for pointer in VENV.glob("Lib/site-packages/*bearings*.pth"):
            pointer.write_text(os.path.relpath(ROOT, pointer.parent))
    stamp.write_text(fingerprint)


def run(*command: str | Path) -> None:
    if subprocess.run(command, stdout=sys.stderr).returncode:
        sys.exit(f"This failed: {shlex.join(map(str, command))}")


def say(line: str) -> None:
    print(line, file=sys.stderr, flush=True)


if __name__ == "__main__":
    if ON_WINDOWS:
        install_pango_into_msys2()
    else:
        install_system_packages(sys.argv[1])
    install_python_packages("dev" if sys.argv[1] == "wine" else sys.argv[1])
    run(PYTHON, ROOT / "scripts" / "translations.py", "compile")
