"""Compiles the translations and puts templates and static files into the wheel."""

import runpy
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface


class BuildHook(BuildHookInterface):
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        runpy.run_path(str(Path(self.root, "scripts", "translations.py")))["compile_catalogs"]()
        if self.target_name == "wheel" and version != "editable":
            build_data["force_include"] |= {
                "templates": "checks/templates",
                "static": "checks/static",
            }
