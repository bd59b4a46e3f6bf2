"""The executor behind a run: a process pool, or a Dask cluster."""

import multiprocessing
import os
import signal
import sys
import threading
from concurrent.futures import BrokenExecutor, CancelledError, Executor, ProcessPoolExecutor
from contextlib import suppress
from typing import Any

from plancheck.cores import processes
from plancheck.errors import refuse
from plancheck.extras import require

_SECONDS_TO_CONNECT = 15
_SECONDS_BETWEEN_LOOKS = 5


class Pool:
    """Processes on this machine."""

    deaths: tuple[type[BaseException], ...] = (BrokenExecutor,)
    """What a result raises when its worker died."""

    def __init__(self, jobs: int | None) -> None:
        self.size = processes(jobs)
        self.executor = self._start()

    def _start(self) -> Executor:
        return ProcessPoolExecutor(self.size, initializer=_follow_parent)

    def recover(self) -> None:
        self.close()
        self.executor = self._start()

    def close(self) -> None:
        self.executor.shutdown(cancel_futures=True)


class Cluster(Pool):
    """Dask gives a dead worker's tasks to the others by itself."""

    def __init__(self, address: str) -> None:
        require("cluster", "--scheduler", "distributed")
        import distributed

        dask: Any = distributed
        try:
            self._client = dask.Client(address, timeout=_SECONDS_TO_CONNECT, set_as_default=False)
        except (OSError, ValueError):
            raise refuse(None, f"No Dask scheduler answers at {address}.", "Check the address.") from None
        self.deaths = (dask.KilledWorker,)
        self.executor = self._client.get_executor(pure=False)
        self.size = max(2, sum(self._client.nthreads().values()))
        self._closed = threading.Event()
        had_workers = self._has_workers(address, had_workers=True)
        threading.Thread(target=self._watch, args=(address, had_workers), daemon=True).start()

    def _watch(self, address: str, had_workers: bool) -> None:
        with suppress(OSError, RuntimeError, CancelledError):
            while not self._closed.wait(_SECONDS_BETWEEN_LOOKS):
                had_workers = self._has_workers(address, had_workers)

    def _has_workers(self, address: str, had_workers: bool) -> bool:
        """Workers may yet join, so the run waits, and says why."""
        has_workers = bool(self._client.nthreads())
        if had_workers and not has_workers:
            print(f"The cluster at {address} has no workers. Waiting for one; Ctrl-C stops.", file=sys.stderr)
        return has_workers

    def recover(self) -> None:
        pass

    def close(self) -> None:
        self._closed.set()
        self._client.close()


def _follow_parent() -> None:
    """Leave Ctrl-C to the parent, and do not outlive it if it is killed."""

    def watch() -> None:
        if parent := multiprocessing.parent_process():
            parent.join()
            os._exit(1)

    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=watch, daemon=True).start()
