"""Keeps compiled built-in templates between runs. The cache may be missing, stale or read-only."""

import marshal
import os
import sys
import zlib
from contextlib import suppress
from functools import cache
from pathlib import Path

import jinja2
from jinja2.bccache import Bucket, BytecodeCache


class CompiledTemplates(BytecodeCache):
    """One file for each template: a stamp of all that its code depends on, and then the code."""

    def load_bytecode(self, bucket: Bucket) -> None:
        with suppress(OSError):
            stamp, _, code = _path(bucket).read_bytes().partition(b"\n")
            if stamp == _stamp(bucket, code):
                bucket.code = marshal.loads(code)

    def dump_bytecode(self, bucket: Bucket) -> None:
        code = marshal.dumps(bucket.code)
        # A half-written file fails its stamp, so two processes may write at once.
        with suppress(OSError):
            path = _path(bucket)
            path.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
            path.write_bytes(_stamp(bucket, code) + b"\n" + code)


def _path(bucket: Bucket) -> Path:
    home = os.environ.get("XDG_CACHE_HOME") or os.environ.get("LOCALAPPDATA")
    try:
        return Path(home or Path.home() / ".cache", "simplex-docs", bucket.key)
    except RuntimeError as error:
        raise OSError("there is no home folder") from error


def _stamp(bucket: Bucket, code: bytes) -> bytes:
    return f"{_compiler()} {bucket.checksum} {zlib.crc32(code)}".encode()


@cache
def _compiler() -> str:
    ours = zlib.crc32(Path(__file__).with_name("environment.py").read_bytes())
    return f"{sys.implementation.cache_tag} {sys.hexversion} {jinja2.__version__} {ours}"
