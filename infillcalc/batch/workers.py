"""Threads that each keep a kernel, and that stop cleanly on Ctrl-C."""

import asyncio
import os
import queue
import signal
import threading
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import FIRST_EXCEPTION, ThreadPoolExecutor, wait
from contextlib import contextmanager, suppress
from typing import Any, TypeVar

from jupyter_core.utils import ensure_event_loop

from .kernel import Kernel

Task = TypeVar("Task")


def cores() -> int:
    affinity = getattr(os, "sched_getaffinity", None)
    return len(affinity(0)) if affinity else os.cpu_count() or 1


def work_through(tasks: Sequence[Task], do: Callable[[Task, Kernel], None], workers: int) -> None:
    """However this ends, every kernel is gone and no task is still writing."""
    waiting: queue.SimpleQueue[Task] = queue.SimpleQueue()
    for task in tasks:
        waiting.put(task)
    kernels = [Kernel() for _ in range(min(workers, len(tasks)))]
    pool = ThreadPoolExecutor(max(len(kernels), 1))
    try:
        running = {pool.submit(_work, waiting, do, kernel) for kernel in kernels}
        while running:
            # Windows delivers Ctrl-C only between waits.
            finished, running = wait(running, 0.2, FIRST_EXCEPTION)
            for worker in finished:
                worker.result()
    finally:
        with _undisturbed():
            for kernel in kernels:
                kernel.cancel()
            pool.shutdown()


def _work(waiting: "queue.SimpleQueue[Task]", do: Callable[[Task, Kernel], None], kernel: Kernel) -> None:
    loop = ensure_event_loop(prefer_selector_loop=True)  # ZeroMQ cannot use Windows' default loop
    try:
        with suppress(queue.Empty):
            while not kernel.cancelled:
                do(waiting.get_nowait(), kernel)
    finally:
        kernel.stop()
        for task in (pending := asyncio.all_tasks(loop)):
            task.cancel()
        if pending:
            loop.run_until_complete(asyncio.wait(pending))
        loop.close()


@contextmanager
def _undisturbed() -> Iterator[None]:
    """A second Ctrl-C must not cut the clearing up short."""
    is_main = threading.current_thread() is threading.main_thread()
    numbers = (signal.SIGINT, signal.SIGTERM) if is_main else ()
    handlers: dict[int, Any] = {number: signal.signal(number, signal.SIG_IGN) for number in numbers}
    try:
        yield
    finally:
        for number, handler in handlers.items():
            signal.signal(number, handler)
