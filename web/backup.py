"""One file that holds everything the site keeps, made while it runs."""

import tempfile
import zipfile
from pathlib import Path
from typing import IO

from .site import site, store


def backup() -> IO[bytes]:
    """A zip of the store and the data folder, under their own names. It is deleted when it is closed."""
    file, here = tempfile.TemporaryFile(), site()  # noqa: SIM115
    with (
        tempfile.TemporaryDirectory() as folder,
        zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED, strict_timestamps=False) as archive,
    ):
        copy = Path(folder, here.db.name)
        store().copy_to(copy)
        archive.write(copy, copy.name)
        for path in sorted(here.data.rglob("*")):
            archive.write(path, path.relative_to(here.data.parent))
    file.seek(0)
    return file
