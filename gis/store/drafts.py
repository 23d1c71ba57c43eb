"""Files are written elsewhere and then put in place, so that a failure leaves the earlier ones."""

from __future__ import annotations

import errno
import os
import shutil
import sqlite3
import tempfile
import uuid
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path

from osgeo import gdal
from qgis.PyQt.QtCore import QLockFile

from ...core.base.errors import InputError
from ...core.base.text import Text
from .geopackage import in_use, no_room

_PREFIX = ".corridor-review-"
_NO_ROOM = (errno.ENOSPC, errno.EFBIG, errno.EDQUOT)


def replace_file(draft: Path, path: Path) -> None:
    """At one stroke, keeping the earlier file's permissions."""
    with _staged(draft, path) as copy:
        os.replace(copy, path)


@contextmanager
def drafted(
    path: Path,
    put_in_place: Callable[[Path, Path], None] = replace_file,
    is_ours: Callable[[Path], bool] = lambda _: True,
) -> Iterator[Path]:
    """A path to write to. Every file that appears beside it is put beside `path` at the end.

    One that would replace a file that is not `is_ours` has the whole output refused.
    """
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        tempfile.TemporaryFile(dir=path.parent).close()  # to fail now, and not after the work
        with _scratch(Path(tempfile.gettempdir())) as folder, ExitStack() as stack:
            folder.mkdir(mode=0o700)
            yield folder / path.name
            others = {d: path.with_name(d.name) for d in folder.iterdir() if d.name != path.name}
            for target in (target for target in others.values() if target.exists()):
                refuse_foreign(target, is_ours)
            copies = {stack.enter_context(_staged(*pair)): pair[1] for pair in others.items()}
            put_in_place(folder / path.name, Path(os.path.realpath(path)))
            for copy, target in copies.items():
                os.replace(copy, target)
    except OSError as error:
        raise (no_room if error.errno in _NO_ROOM else in_use)(path) from error
    except sqlite3.OperationalError as error:
        raise (no_room if "disk" in str(error) else in_use)(path) from error


def refuse_foreign(target: Path, is_ours: Callable[[Path], bool]) -> None:
    """Raises InputError for a file of somebody else's."""
    if not (target.is_file() and (not target.stat().st_size or is_ours(target))):
        raise InputError(
            Text(
                "{name} would be replaced, but it is not as the plugin wrote it; move it, or give "
                "the output another name.",
                name=target.name,
            )
        )


@contextmanager
def _staged(draft: Path, target: Path) -> Iterator[Path]:
    """A copy beside the target. As a new file there, it has that folder's permissions."""
    with _scratch(target.parent) as copy:
        with draft.open("rb") as source, copy.open("wb") as file:
            shutil.copyfileobj(source, file)
            file.flush()
            os.fsync(file.fileno())
        if target.is_file():
            target.open("ab").close()  # fails if another program holds it, before any is moved
            with suppress(OSError):  # some network drives have no permissions to set
                shutil.copymode(target, copy)
        yield copy


@contextmanager
def _scratch(folder: Path) -> Iterator[Path]:
    """A free name in the folder. What killed runs have left there is cleared away first."""
    for left in folder.glob(f"{_PREFIX}*.lock"):
        if (stale := _lock(left)).tryLock(0):
            _remove(left.with_suffix(""))
            stale.unlock()
    path = folder / f"{_PREFIX}{uuid.uuid4().hex}"
    lock = _lock(path.with_name(f"{path.name}.lock"))
    lock.tryLock(0)
    try:
        yield path
    finally:
        _remove(path)
        lock.unlock()


def _lock(path: Path) -> QLockFile:
    lock = QLockFile(str(path))
    lock.setStaleLockTime(0)  # stale only once its process has gone, however long a run takes
    return lock


def _remove(path: Path) -> None:
    shutil.rmtree(path, ignore_errors=True)
    with suppress(OSError):
        path.unlink()


@contextmanager
def through_memory(path: Path) -> Iterator[str]:
    """A name for GDAL to write and close. GDAL can miss a full disk, and Python does not."""
    name = f"/vsimem/{uuid.uuid4().hex}{path.suffix}"
    try:
        yield name
        file = gdal.VSIFOpenL(name, "rb")
        data = gdal.VSIFReadL(1, gdal.VSIStatL(name).size, file)
        gdal.VSIFCloseL(file)
        path.write_bytes(data)
    finally:
        if gdal.VSIStatL(name):
            gdal.Unlink(name)
