"""Poppler's judgement of a seal. It exits 0 on a broken one, so its text is read."""

import subprocess
import tempfile


def pdfsig(pdf):
    with tempfile.NamedTemporaryFile(suffix=".pdf") as file:
        file.write(pdf)
        file.flush()
        command = ["pdfsig", "-nocert", "-no-ocsp", file.name]
        return subprocess.run(command, capture_output=True, text=True).stdout


def is_whole_and_valid(pdf):
    report = pdfsig(pdf)
    return "Signature is Valid" in report and "- Total document signed" in report
