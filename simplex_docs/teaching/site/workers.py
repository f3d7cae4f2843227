"""Makes problems in order: on every core if there are enough to pay for starting it."""

import os
import signal
from collections import deque
from collections.abc import Callable, Generator, Sequence
from typing import TypeAlias

from simplex_docs.errors import SimplexDocsError
from simplex_docs.layers import Layers
from simplex_docs.teaching.site.records import Made, ProblemFile, Refused, Site

_Results: TypeAlias = Generator[Made | Refused, None, None]

_LEAST_FOR_A_WORKER = 8
# Results wait for their turn in memory, so only so many are asked for in advance.
_AHEAD_FOR_A_WORKER = 8
_MOST_WORKERS_ON_WINDOWS = 61

_make: Callable[[ProblemFile], Made | Refused]


def make_all(site: Site, layers: Layers, files: Sequence[ProblemFile]) -> _Results:
    workers = min(cores(), len(files) // _LEAST_FOR_A_WORKER, _MOST_WORKERS_ON_WINDOWS)
    if workers > 1:
        yield from _in_pool(site, layers, files, workers)
    elif files:
        from simplex_docs.teaching.site.making import Maker

        yield from map(Maker(site, layers).make, files)


def cores() -> int:
    if hasattr(os, "sched_getaffinity"):
        return len(os.sched_getaffinity(0))
    return os.cpu_count() or 1


def _in_pool(site: Site, layers: Layers, files: Sequence[ProblemFile], workers: int) -> _Results:
    from concurrent.futures import BrokenExecutor, Future, ProcessPoolExecutor
    from multiprocessing import get_context

    # Windows can only spawn, and forking is unsafe beside the server's threads.
    pool = ProcessPoolExecutor(workers, get_context("spawn"), _start_worker, (site, layers))
    waiting: deque[Future[Made | Refused]] = deque()
    try:
        for file in files:
            waiting.append(pool.submit(_work, file))
            if len(waiting) > workers * _AHEAD_FOR_A_WORKER:
                yield waiting.popleft().result()
        while waiting:
            yield waiting.popleft().result()
    except BrokenExecutor:
        raise SimplexDocsError(
            "a worker was stopped, perhaps for lack of memory. Build again to carry on."
        ) from None
    finally:
        pool.shutdown(wait=not waiting, cancel_futures=True)


def _start_worker(site: Site, layers: Layers) -> None:
    # Ctrl-C reaches every process, and only the first should speak of it.
    signal.signal(signal.SIGINT, lambda *_: os._exit(1))
    import gc
    from threading import Thread

    Thread(target=_end_with_parent, daemon=True).start()
    gc.disable()
    from simplex_docs.teaching.site.making import Maker

    global _make
    _make = Maker(site, layers).make
    # The collector need never look through the modules again.
    gc.freeze()
    gc.enable()


def _end_with_parent() -> None:
    from multiprocessing import parent_process

    if parent := parent_process():
        parent.join()
        os._exit(1)


def _work(file: ProblemFile) -> Made | Refused:
    return _make(file)
