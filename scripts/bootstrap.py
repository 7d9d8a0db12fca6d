"""Makes a bare clone ready: system packages, a virtual environment and the pinned dependencies.

`bootstrap.py run` installs what serving needs, `dev` what the tests need as well, and `benchmark`
what only the benchmarks compare with. It uses the standard library alone, and repeats no work.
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
PYTHON = VENV / "bin" / "python"
HOMEBREW = {"libpango-1.0-0": "pango", "poppler-utils": "poppler", "postgresql": "postgresql"}


def has_library(name: str) -> bool:
    return bool(
        ctypes.util.find_library(name) or list(Path("/opt/homebrew/lib").glob(f"lib{name}*"))
    )


def missing_packages(profile: str) -> list[str]:
    """By their Debian names."""
    present = {
        f"python3.{sys.version_info.minor}-venv": importlib.util.find_spec("ensurepip"),
        "libpango-1.0-0": has_library("pango-1.0"),
        "libpangoft2-1.0-0": has_library("pangoft2-1.0"),
        "libharfbuzz-subset0": has_library("harfbuzz-subset"),
    }
    if profile != "run":
        present |= {
            "chromium": os.environ.get("CHROMIUM") or shutil.which("chromium"),
            "poppler-utils": shutil.which("pdfsig") and shutil.which("pdftotext"),
            "postgresql": shutil.which("initdb")
            or list(Path("/usr/lib/postgresql").glob("*/bin/initdb")),
        }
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
    sys.exit(f"System packages are missing. Install them, then run this again:\n\n  {advice}\n")


def install_python_packages(profile: str) -> None:
    requirements = ROOT / "scripts" / "requirements" / f"{profile}.txt"
    inputs = requirements.read_bytes() + (ROOT / "pyproject.toml").read_bytes() + bytes(ROOT)
    fingerprint = hashlib.sha256(inputs).hexdigest()
    stamp = VENV / f"installed-{profile}"
    if PYTHON.exists() and stamp.exists() and stamp.read_text() == fingerprint:
        return
    say("Installing the Python packages into .venv")
    if not (PYTHON.exists() and (VENV / "bin" / "pip").exists()):
        run(sys.executable, "-m", "venv", "--clear", VENV)
    pip = (PYTHON, "-m", "pip", "install", "--quiet", "--disable-pip-version-check")
    run(*pip, "--require-hashes", "--no-deps", "--requirement", requirements)
    run(*pip, "--no-deps", "--no-build-isolation", "--editable", ROOT)
    stamp.write_text(fingerprint)


def run(*command: str | Path) -> None:
    if subprocess.run(command, stdout=sys.stderr).returncode:
        sys.exit(f"This failed: {shlex.join(map(str, command))}")


def say(line: str) -> None:
    print(line, file=sys.stderr, flush=True)


if __name__ == "__main__":
    install_system_packages(sys.argv[1])
    install_python_packages(sys.argv[1])
    run(PYTHON, ROOT / "scripts" / "translations.py", "compile")
