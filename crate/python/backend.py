"""maturin's build backend, but with the widget's script built first if it is missing."""

import os
import shutil
import subprocess
from pathlib import Path
from typing import Any

import maturin
from maturin import get_requires_for_build_wheel, prepare_metadata_for_build_wheel

__all__ = ["build_wheel", "get_requires_for_build_wheel", "prepare_metadata_for_build_wheel"]

HERE = Path(__file__).resolve().parent
os.environ["MATURIN_NO_MISSING_BUILD_BACKEND_WARNING"] = "1"


def build_wheel(
    wheel_directory: str,
    config_settings: dict[str, Any] | None = None,
    metadata_directory: str | None = None,
) -> str:
    if not (HERE / "anchored_triangle/widget.js").exists():
        npm = shutil.which("npm")
        if npm is None:
            raise SystemExit("Building anchored-triangle needs Node, for its widget.")
        subprocess.run([npm, "run", "widget"], cwd=HERE.parents[1], check=True)
    return str(maturin.build_wheel(wheel_directory, config_settings, metadata_directory))
