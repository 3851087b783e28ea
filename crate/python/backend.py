"""maturin's build backend, but with the widget's script and the licence notices built first.

An sdist has both already, so installing from an sdist needs Rust but not Node.
"""

import os
import shutil
import subprocess
from collections.abc import Callable
from pathlib import Path

import maturin
from maturin import (
    get_requires_for_build_editable,
    get_requires_for_build_sdist,
    get_requires_for_build_wheel,
)

__all__ = [
    "build_editable",
    "build_sdist",
    "build_wheel",
    "get_requires_for_build_editable",
    "get_requires_for_build_sdist",
    "get_requires_for_build_wheel",
    "prepare_metadata_for_build_wheel",
]

HERE = Path(__file__).resolve().parent
BUILT_BY_NPM = ["widget.js", "THIRD-PARTY-NOTICES.txt"]
os.environ["MATURIN_NO_MISSING_BUILD_BACKEND_WARNING"] = "1"


def after_npm(hook: Callable[..., str]) -> Callable[..., str]:
    def run(*arguments: object, **options: object) -> str:
        if not all((HERE / "anchored_triangle" / name).exists() for name in BUILT_BY_NPM):
            npm = shutil.which("npm")
            if npm is None:
                raise SystemExit("Building anchored-triangle needs Node, for its widget.")
            subprocess.run([npm, "run", "widget"], cwd=HERE.parents[1], check=True)
        return hook(*arguments, **options)

    return run


build_editable = after_npm(maturin.build_editable)
build_sdist = after_npm(maturin.build_sdist)
build_wheel = after_npm(maturin.build_wheel)
prepare_metadata_for_build_wheel = after_npm(maturin.prepare_metadata_for_build_wheel)
